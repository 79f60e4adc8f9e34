import { type ReactNode, useRef } from "react";
import { ApiError } from "../api/client.ts";
import { type Cascade, type Send, useWrite } from "../api/writes.ts";
import { Notice } from "./surfaces.tsx";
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
  /** Shown briefly after success. */
  done?: string;
  onDone?(): void;
  danger?: boolean;
  /** Empties the controls after success. */
  resets?: boolean;
  /** Goes beside the button. */
  actions?: ReactNode;
  children?: ReactNode;
}

function Fault({ error, onCascade }: { error: Error; onCascade(cascade: Cascade): void }): ReactNode {
  if (!(error instanceof ApiError) || !error.message.includes("?cascade=clear")) {
    return <Notice tone="bad">{error.message}</Notice>;
  }
  return (
    <Notice tone="bad">
      <p>{error.message.replace(/ (Repeat with|Use) \?cascade=.*/, "")}</p>
      <div className="row">
        <button type="button" className="button" onClick={() => onCascade("clear")}>
          Clear those results
        </button>
        {error.message.includes("?cascade=swap") && (
          <button type="button" className="button" onClick={() => onCascade("swap")}>
            Swap the teams, keep the scores
          </button>
        )}
      </div>
    </Notice>
  );
}

/** Sends a write. A refusal is shown in place, with what was typed intact, and with any ways round it. */
export function Form({ submit, onSubmit, done, onDone, danger, resets, actions, children }: FormProps): ReactNode {
  const write = useWrite();
  const form = useRef<HTMLFormElement>(null);

  async function attempt(cascade?: Cascade): Promise<void> {
    const element = form.current;
    if (!element || write.pending) return;
    if (!(await write.run((send) => onSubmit(send, new Fields(element)), cascade))) return;
    if (resets) element.reset();
    onDone?.();
    if (done) toast(done);
  }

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
      {write.error && <Fault error={write.error} onCascade={attempt} />}
      <div className="row">
        <button type="submit" className={`button ${danger ? "danger" : "primary"}`} aria-busy={write.pending}>
          {submit}
        </button>
        {actions}
      </div>
    </form>
  );
}
