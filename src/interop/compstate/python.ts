import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { BadRequest } from "../../refusal.ts";

const BRIDGE = fileURLToPath(new URL("python/bridge.py", import.meta.url));
const COMMANDS = process.platform === "win32" ? ["py", "python", "python3"] : ["python3"];
const SECRETS = /^(MATCHDESK_.*|DISCORD_.*|DATABASE_URL|TOKEN)$/;
const KEPT_OUTPUT = 500;

export interface PythonRun {
  /** The lines that the bridge wrote. */
  replies: string[];
  timedOut: boolean;
  /** The end of whatever else was printed. */
  output: string;
}

/** Undefined if there is no such command. */
function runWith(command: string, dir: string, request: string, seconds: number): Promise<PythonRun | undefined> {
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !SECRETS.test(name)));
  // -B leaves no __pycache__ behind. A fixed hash seed makes sets, and so scores, the same on every run.
  const env = { ...inherited, PYTHONHASHSEED: "0", PYTHONUTF8: "1" };
  const child = spawn(command, ["-B", BRIDGE, dir, String(seconds)], { env });
  const run: PythonRun = { replies: [], timedOut: false, output: "" };

  return new Promise((resolve) => {
    // Not left to the pipes' closing, since a process that the scorer started may hold them open.
    function finish(outcome: PythonRun | undefined): void {
      clearTimeout(timer);
      child.kill("SIGKILL");
      for (const pipe of child.stdio) pipe?.destroy();
      resolve(outcome);
    }
    const timer = setTimeout(() => finish({ ...run, timedOut: true }), seconds * 1000);
    child.on("error", () => finish(undefined));
    child.on("close", () => finish(run));
    child.stderr.on("data", (chunk) => {
      run.output = (run.output + chunk).slice(-KEPT_OUTPUT);
    });
    createInterface(child.stdout).on("line", (line) => (line === "end" ? finish(run) : run.replies.push(line)));
    // Python may stop before it has read everything; its replies, or their absence, say why.
    child.stdin.on("error", () => undefined).end(request);
  });
}

/** Runs the bridge over a compstate's code in a fresh interpreter, so that an edited rule always takes effect. */
export async function runBridge(dir: string, request: object, seconds: number): Promise<PythonRun> {
  for (const command of COMMANDS) {
    const run = await runWith(command, dir, JSON.stringify(request), seconds);
    if (run) return run;
  }
  throw new BadRequest(
    "python3 was not found, and a compstate's scoring/score.py cannot run without it. Install Python 3.8 or later " +
      "(https://www.python.org/downloads/, or your system's python3 package) and put it on PATH.",
  );
}
