import { once } from "node:events";
import { extname } from "node:path";
import { Worker } from "node:worker_threads";

/** `.ts` when run from source, `.js` when compiled. */
const EXTENSION = extname(import.meta.url);

// A thread inherits no loader, so running from source it registers its own.
const BOOTSTRAP = `
  import("node:worker_threads").then(async ({ parentPort, workerData: { loader, url, name, input } }) => {
    if (loader) (await import(loader)).register();
    parentPort.postMessage((await import(url))[name](input));
  });`;

let previous: Promise<unknown> = Promise.resolve();

/**
 * Calls a pure function on a thread of its own, so that requests are answered meanwhile. Calls take turns, which
 * leaves the server a core. `module` is the path under src/, without extension, that exports the function.
 * Pass it as `{ planLeague }`: the key keeps the exported name, where a bundler may rename the function itself.
 * Check the input first: what the function throws arrives as a plain Error.
 */
export function offThread<Input, Output>(
  module: string,
  work: Record<string, (input: Input) => Output>,
  input: Input,
): Promise<Output> {
  const workerData = {
    loader: EXTENSION === ".ts" ? import.meta.resolve("tsx/esm/api") : undefined,
    url: new URL(`${module}${EXTENSION}`, import.meta.url).href,
    name: Object.keys(work)[0],
    input,
  };
  const answer = previous.then(async (): Promise<Output> => {
    const worker = new Worker(BOOTSTRAP, { eval: true, execArgv: [], workerData });
    const [output] = await once(worker, "message").finally(() => worker.terminate());
    return output;
  });
  previous = answer.catch(() => undefined);
  return answer;
}
