import type { TestContext } from "node:test";

/** `t.after`, but forgotten once run: Node keeps every hook, and with it the test's server, until the process ends. */
export function atEnd(t: TestContext, cleanUp: () => unknown): void {
  const pending = [cleanUp];
  t.after(() => pending.pop()?.());
}
