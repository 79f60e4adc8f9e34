import { statSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import type { Desk } from "../src/competition/desk.ts";
import { validate } from "../src/competition/validation/validate.ts";
import { sceneOf } from "../src/competition/views/scene.ts";
import type { Host } from "../src/interop/deploy/hosts.ts";
import type { Sender } from "../src/interop/deploy/send.ts";
import { BadRequest, Conflict, Refusal } from "../src/refusal.ts";
import { type CompetitionOptions, competitionCommand, withDesk } from "./desk.ts";
import { readGivenFile } from "./files.ts";

const FILE = "deployments.yaml";
const MAX_FILE_BYTES = 1024 * 1024;

const WARNINGS = {
  ahead: "it has changes that are not here, and they would be replaced.",
  unrelated: "it holds a competition that does not come from this one, and that would be replaced.",
};

interface DeployOptions extends CompetitionOptions {
  yes?: true;
  lax?: true;
}

/** With nobody there to ask, the answer is no. */
async function confirm(warning: string, { yes }: DeployOptions): Promise<boolean> {
  console.error(`Warning: ${warning}`);
  if (yes || !process.stdin.isTTY) return yes === true;
  const { createInterface } = await import("node:readline/promises");
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question("Deploy to it anyway? [y/N] ").finally(() => terminal.close());
  return /^y(es)?$/i.test(answer.trim());
}

function tokenFor({ token_env }: Host): string {
  const names = token_env ? [token_env] : ["MATCHDESK_DEPLOY_TOKEN", "MATCHDESK_ADMIN_TOKEN"];
  const token = names.map((name) => process.env[name]?.trim()).find(Boolean);
  if (!token) throw new BadRequest(`Set ${names[0]} to an admin token of that host.`);
  return token;
}

/** Says what became of the host, or throws why nothing did. */
async function deployTo(host: Host, sender: Sender, options: DeployOptions): Promise<string> {
  const { url } = host;
  const token = tokenFor(host);
  const skipped = new Conflict("Skipped. To deploy without being asked, add --yes.");
  const { standing, holding } = await sender.look(url, token).catch(async (error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    if (!(await confirm(`${url} is unreachable. ${error.message}`, options))) throw skipped;
    return sender.look(url, token);
  });
  if (standing === "current") return "already up to date";
  const isRisky = standing === "ahead" || standing === "unrelated";
  if (isRisky && !(await confirm(`${url} is ${standing}: ${WARNINGS[standing]}`, options))) throw skipped;
  return `deployed to /competitions/${(await sender.push(url, token, holding))?.slug}`;
}

async function deploy(desk: Desk, hosts: readonly Host[], options: DeployOptions): Promise<void> {
  const snapshot = await desk.read(options.competition);
  const errors = validate(sceneOf(snapshot.facts, "admin")).problems.filter(({ level }) => level === "error");
  if (errors.length > 0 && !options.lax) {
    const listed = errors.map(({ message }) => `\n  ${message}`).join("");
    throw new Conflict(`Nothing was deployed. Correct these errors, or add --lax to deploy with them:${listed}`);
  }
  const sender = await (await import("../src/interop/deploy/send.ts")).Sender.of(desk, snapshot);
  for (const host of hosts) {
    try {
      console.log(`${host.url}: ${await deployTo(host, sender, options)}`);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      console.error(`${host.url}: not deployed. ${error.message}`);
      process.exitCode = 1;
    }
  }
}

export function addDeploy(program: Command): void {
  competitionCommand(program, "deploy")
    .description("push a competition to other servers, one after another")
    .argument("[hosts]", `a ${FILE}, or the folder that holds one`, FILE)
    .option("-y, --yes", "go ahead without asking, even where a host is ahead or unrelated")
    .option("--lax", "deploy even if validation finds errors")
    .action(async (path: string, options: DeployOptions) => {
      const file = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, FILE) : path;
      const { readHosts } = await import("../src/interop/deploy/hosts.ts");
      const hosts = readHosts(await readGivenFile(file, MAX_FILE_BYTES), file);
      await withDesk(options, (desk) => deploy(desk, hosts, options));
    });
}
