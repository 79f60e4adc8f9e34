import { useRef, useState } from "react";
import type { Outgoing } from "../outbox/items.ts";
import { submit } from "../outbox/outbox.ts";
import {
  type Answer,
  type AnyInput,
  ApiError,
  exchange,
  type Inputs,
  type Remedy,
  type Route,
  randomKey,
} from "./client.ts";
import { refresh } from "./reads.ts";

export interface Send {
  <R extends Route>(route: R, ...input: Inputs<R>): Promise<Answer<R>>;
  /** For what must outlast a lost connection. Gives undefined if it is left waiting on this device. */
  viaOutbox<R extends Route>(outgoing: Outgoing & { route: R }): Promise<Answer<R> | undefined>;
}

export interface Write {
  pending: boolean;
  error: Error | undefined;
  /** What else the last job did, as the server tells it. */
  notices: readonly string[];
  /** Runs a job, then waits until the page shows its effect. Says whether it succeeded. */
  run(job: (send: Send) => unknown, remedy?: Remedy["query"]): Promise<boolean>;
  /** Forgets a failure. What is sent next is a new attempt, not a retry. */
  dismiss(): void;
}

const RETRY_AFTER_MS = [400, 1200];

async function persist(route: Route, input: AnyInput, waits = RETRY_AFTER_MS): ReturnType<typeof exchange> {
  try {
    return await exchange(route, input);
  } catch (error) {
    const [wait, ...later] = waits;
    if (wait === undefined || !(error instanceof ApiError && error.isPassing)) throw error;
    await new Promise((resolve) => setTimeout(resolve, wait));
    return persist(route, input, later);
  }
}

/** Until a job has succeeded as a whole, each of its requests keeps its Idempotency-Key: a retry doubles nothing. */
export function useWrite(): Write {
  const keys = useRef(new Map<string, string>()).current;
  const notices = useRef<string[]>([]).current;
  const [state, setState] = useState<{ pending: boolean; error?: Error }>({ pending: false });

  function sender(remedy: Remedy["query"], onLeftWaiting: () => void): Send {
    const send: Send = async (route, ...[given]) => {
      const { params, query, body, headers }: AnyInput = given ?? {};
      const input = { params, query: { ...query, ...remedy }, body };
      const request = JSON.stringify([route, input, body instanceof File && [body.name, body.lastModified]]);
      const key = keys.get(request) ?? randomKey();
      keys.set(request, key);
      const sent = await persist(route, { ...input, headers: { "idempotency-key": key, ...headers } });
      notices.push(...sent.notices);
      return sent.answer as never;
    };
    send.viaOutbox = async (outgoing) => {
      const { input } = outgoing;
      const answer = await submit({ ...outgoing, input: { ...input, query: { ...input.query, ...remedy } } });
      if (answer === undefined) onLeftWaiting();
      return answer as never;
    };
    return send;
  }

  async function run(job: (send: Send) => unknown, remedy?: Remedy["query"]): Promise<boolean> {
    setState({ pending: true });
    notices.length = 0;
    let hasEffect = true;
    try {
      await job(
        sender(remedy, () => {
          hasEffect = false;
        }),
      );
    } catch (error) {
      setState({ pending: false, error: error instanceof Error ? error : new Error(String(error)) });
      if (error instanceof ApiError && !error.isPassing) void refresh();
      return false;
    }
    keys.clear();
    if (hasEffect) await refresh();
    setState({ pending: false });
    return true;
  }

  function dismiss(): void {
    keys.clear();
    setState({ pending: false });
  }

  return { pending: state.pending, error: state.error, notices, run, dismiss };
}
