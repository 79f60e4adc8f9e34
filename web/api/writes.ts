import { useRef, useState } from "react";
import { type Answer, type AnyInput, ApiError, exchange, type Inputs, type Route } from "./client.ts";
import { refresh } from "./reads.ts";

export type Send = <R extends Route>(route: R, ...input: Inputs<R>) => Promise<Answer<R>>;
export type Cascade = "clear" | "swap";

export interface Write {
  pending: boolean;
  error: Error | undefined;
  /** Runs a job, then waits until the page shows its effect. Says whether it succeeded. */
  run(job: (send: Send) => unknown, cascade?: Cascade): Promise<boolean>;
  /** Forgets a failure. What is sent next is a new attempt, not a retry. */
  dismiss(): void;
}

const RETRY_AFTER_MS = [400, 1200];

/** `crypto.randomUUID` exists only on HTTPS. */
export function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

async function persist(route: Route, input: AnyInput, waits = RETRY_AFTER_MS): Promise<unknown> {
  try {
    return (await exchange(route, input)).answer;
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
  const [state, setState] = useState<{ pending: boolean; error?: Error }>({ pending: false });

  function sender(cascade: Cascade | undefined): Send {
    return (route, ...[given]) => {
      const { params, query, body, headers }: AnyInput = given ?? {};
      const input = { params, query: { ...query, ...(cascade && { cascade }) }, body };
      const request = JSON.stringify([route, input, body instanceof File && [body.name, body.lastModified]]);
      const key = keys.get(request) ?? randomKey();
      keys.set(request, key);
      return persist(route, { ...input, headers: { "idempotency-key": key, ...headers } }) as Promise<never>;
    };
  }

  async function run(job: (send: Send) => unknown, cascade?: Cascade): Promise<boolean> {
    setState({ pending: true });
    try {
      await job(sender(cascade));
    } catch (error) {
      setState({ pending: false, error: error instanceof Error ? error : new Error(String(error)) });
      if (error instanceof ApiError && !error.isPassing) void refresh();
      return false;
    }
    keys.clear();
    await refresh();
    setState({ pending: false });
    return true;
  }

  function dismiss(): void {
    keys.clear();
    setState({ pending: false });
  }

  return { pending: state.pending, error: state.error, run, dismiss };
}
