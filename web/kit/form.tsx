import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Remedy, Request } from "../api/client.ts";
import { requestsOf, useLosses } from "../api/losses.ts";
import { type Send, useWrite } from "../api/writes.ts";
import { ConfirmRow } from "./confirm.tsx";
import { Fault } from "./fault.tsx";
import { Losses } from "./losses.tsx";
import { toast } from "./toast.tsx";

/** What has been typed into a form's named controls. An empty one gives undefined. */
export class Fields {
  readonly #data: FormData;

  constructor(form: HTMLFormElement) {
    this.#data = new FormData(form);
  }

  text(name: string): string | undefined {
    return String(this.#data.get(name) ?? "").trim() || undefined;
  }

  required(name: string): string {
    return this.text(name) ?? "";
  }

  number(name: string): number | undefined {
    return this.text(name) === undefined ? undefined : Number(this.text(name));
  }

  checked(name: string): boolean {
    return this.#data.has(name);
  }

  file(name: string): File | undefined {
    const file = this.#data.get(name);
    return file instanceof File && file.name !== "" ? file : undefined;
  }

  all(name: string): string[] {
    return this.#data.getAll(name).map(String);
  }
}

export interface FormProps {
  /** The label of the button. */
  submit: string;
  onSubmit(send: Send, fields: Fields): unknown;
  /** Shown briefly after success, with any side effects that the server reports. */
  done?: string;
  onDone?(): void;
  /** It discards something, so its button keeps clear of a double tap. */
  danger?: boolean;
  /** Lists all that would go, by having the server try the write. Only for an `onSubmit` that does nothing but send. */
  listsLosses?: boolean;
  /** Empties the controls after success. */
  resets?: boolean;
  /** Goes beside the button. */
  actions?: ReactNode;
  children?: ReactNode;
}

/** What a form would send as it stands when it opens. With no job, nothing. */
function useRequests(job: ((send: Send) => unknown) | undefined): Request[] | undefined {
  const [requests, setRequests] = useState<Request[]>();
  const first = useRef(job).current;
  useEffect(() => {
    if (first) requestsOf(first).then(setRequests, () => setRequests([]));
  }, [first]);
  return requests;
}

/** Sends a write. A refusal is shown in place, with what was typed intact, and with any ways round it. */
export function Form(props: FormProps): ReactNode {
  const { submit, onSubmit, done, onDone, danger, listsLosses, resets, actions, children } = props;
  const write = useWrite();
  const form = useRef<HTMLFormElement>(null);
  const job = (send: Send): unknown => form.current && onSubmit(send, new Fields(form.current));
  const outlook = useLosses(useRequests(listsLosses ? job : undefined));

  async function attempt(remedy?: Remedy["query"]): Promise<void> {
    const element = form.current;
    if (!element || write.pending) return;
    if (!(await write.run(job, remedy))) return;
    if (resets) element.reset();
    onDone?.();
    if (done) toast(write.notices.length > 0 ? [`${done}.`, ...write.notices].join(" ") : done);
  }

  const buttons = (
    <>
      <button type="submit" className={`button ${danger ? "danger" : "primary"}`} aria-busy={write.pending}>
        {submit}
      </button>
      {actions}
    </>
  );
  return (
    <form
      ref={form}
      className="form"
      onInput={() => write.error && write.dismiss()}
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        void attempt();
      }}
    >
      {children}
      {listsLosses && !write.error && <Losses outlook={outlook} />}
      {write.error && <Fault error={write.error} onRepeat={attempt} />}
      {danger ? (
        <ConfirmRow isReady={!listsLosses || outlook.isKnown}>{buttons}</ConfirmRow>
      ) : (
        <div className="row">{buttons}</div>
      )}
    </form>
  );
}
