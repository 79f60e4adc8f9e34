import { on } from "node:events";
import { availableParallelism } from "node:os";
import { extname } from "node:path";
import { Worker } from "node:worker_threads";

/** `.ts` when run from source, `.js` when compiled. */
const EXTENSION = extname(import.meta.url);

/** One core is left to the server. */
const MAX_THREADS = Math.max(1, availableParallelism() - 1);

// A thread inherits no loader, so running from source it registers its own.
const BOOTSTRAP = `
  import("node:worker_threads").then(async ({ parentPort, workerData: { loader, url, name, input, reports } }) => {
    if (loader) (await import(loader)).register();
    const report = reports ? [(done) => parentPort.postMessage({ done })] : [];
    parentPort.postMessage({ output: (await import(url))[name](input, ...report) });
  });`;

type Report = (done: number) => void;

interface ThreadOptions {
  /** Stops the thread, and rejects the call. */
  signal?: AbortSignal;
  /** Hears whatever the function passes to its second argument. */
  onProgress?: Report;
}

let running = 0;
const waiting: (() => void)[] = [];

async function inTurn<Output>(task: () => Promise<Output>): Promise<Output> {
  if (running < MAX_THREADS) running++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await task();
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}

/**
 * Calls a pure function on a thread of its own, so that requests are answered meanwhile. Calls take turns, which
 * leaves the server a core. `module` is the path under src/, without extension, that exports the function.
 * Pass it as `{ planLeague }`: the key keeps the exported name, where a bundler may rename the function itself.
 * Check the input first: what the function throws arrives as a plain Error.
 */
export function offThread<Input, Output>(
  module: string,
  work: Record<string, (input: Input, report?: Report) => Output>,
  input: Input,
  { signal, onProgress }: ThreadOptions = {},
): Promise<Output> {
  const workerData = {
    loader: EXTENSION === ".ts" ? import.meta.resolve("tsx/esm/api") : undefined,
    url: new URL(`${module}${EXTENSION}`, import.meta.url).href,
    name: Object.keys(work)[0],
    input,
    reports: onProgress !== undefined,
  };
  return inTurn(async () => {
    signal?.throwIfAborted();
    const worker = new Worker(BOOTSTRAP, { eval: true, execArgv: [], workerData });
    try {
      for await (const [message] of on(worker, "message", { signal, close: ["exit"] })) {
        if ("output" in message) return message.output;
        onProgress?.(message.done);
      }
      throw new Error(`The thread for ${module} ended without an answer.`);
    } finally {
      await worker.terminate();
    }
  });
}
