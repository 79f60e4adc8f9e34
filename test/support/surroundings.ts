// Test files share processes, so a test changes the environment and the current folder only through these.
import type { TestContext } from "node:test";
import { atEnd } from "./at-end.ts";

const changers = new WeakSet<TestContext>();

function restoreAfter(t: TestContext): void {
  if (changers.has(t)) return;
  changers.add(t);
  const [environment, folder] = [{ ...process.env }, process.cwd()];
  atEnd(t, () => {
    for (const name of Object.keys(process.env)) if (!(name in environment)) delete process.env[name];
    Object.assign(process.env, environment);
    process.chdir(folder);
  });
}

/** Until the test ends. Commands that it starts inherit them. */
export function setVariables(t: TestContext, variables: Record<string, string>): void {
  restoreAfter(t);
  Object.assign(process.env, variables);
}

/** Until the test ends. */
export function enterFolder(t: TestContext, folder: string): void {
  restoreAfter(t);
  process.chdir(folder);
}
