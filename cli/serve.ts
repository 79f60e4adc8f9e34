import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import { type Command, Option } from "commander";
import { z } from "zod";
import type { App } from "../routes/http/route.ts";
import type { Settings } from "../routes/http/settings.ts";
import { issueFirstAdminToken } from "../src/access/tokens.ts";
import type { Desk } from "../src/competition/desk.ts";
import { keepInSync } from "../src/competition/keep-in-sync.ts";
import { parseOrRefuse } from "../src/parse.ts";
import { BadRequest } from "../src/refusal.ts";
import { backupsKept } from "../src/store/backup.ts";
import { discordJob, discordSettings } from "../src/worker/discord/connect.ts";
import { type DatabaseOptions, databaseCommand, withDesk } from "./desk.ts";
import { readRehearsal, rehearsalNotice } from "./rehearse.ts";
import { withSettings } from "./serve-settings.ts";
import { stopSignal } from "./stop-signal.ts";

/** A good token is never locked out, so only its length keeps it from being guessed. */
const SHORTEST_SAFE_TOKEN = 16;
/** How long requests under way may take to finish. */
const GRACE_MS = 10_000;
const LOG_LEVELS = ["error", "warn", "info", "debug"];
const Port = z.coerce.number().int().min(0).max(65_535);

interface ServeOptions extends DatabaseOptions, Settings {
  host: string;
  port: string;
  logLevel: string;
  samples?: true;
}

async function listen(app: App, { host, port }: ServeOptions): Promise<string[]> {
  try {
    await app.listen({ host, port: parseOrRefuse(Port, port, "The port") });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    const cause = code === "EADDRINUSE" ? "another program is using that port" : code;
    throw new BadRequest(`Cannot listen on ${host}:${port} (${cause}). Choose another with --host or --port.`);
  }
  const everywhere = Object.values(networkInterfaces()).flatMap(
    (each) => each?.filter(({ family }) => family === "IPv4") ?? [],
  );
  const hosts = ["0.0.0.0", "::"].includes(host) ? everywhere.map(({ address }) => address) : [host];
  return hosts.map(
    (name) => `http://${name.includes(":") ? `[${name}]` : name}:${(app.server.address() as AddressInfo).port}`,
  );
}

async function adminTokenNotice(desk: Desk, given: string | undefined): Promise<string> {
  if (given && given.length < SHORTEST_SAFE_TOKEN) {
    return `Admin token: the one in MATCHDESK_ADMIN_TOKEN, which could be guessed. Use ${SHORTEST_SAFE_TOKEN} random characters or more.`;
  }
  if (given) return "Admin token: the one in MATCHDESK_ADMIN_TOKEN";
  const made = await issueFirstAdminToken(desk);
  if (made) return `Admin token: ${made}\nKeep it: it is shown only this once.`;
  return "Admin token: shown at the first start. If it is lost: matchdesk token create NAME --role admin";
}

function logOutage(app: App, err: unknown): void {
  if (err) app.log.error({ err }, "The database cannot be read; serving what was last read");
  else app.log.warn("The database answers again");
}

async function serve(desk: Desk, options: ServeOptions): Promise<void> {
  const stopped = stopSignal();
  const discord = discordSettings(process.env.DISCORD_TOKEN, process.env.DISCORD_API_URL);
  // A wrong setting is refused now, not in the middle of an event.
  backupsKept();
  // A log on a full disk must not stop the server.
  process.stderr.on("error", () => undefined);
  if (options.samples && desk.store.isNew) await (await import("../src/samples/samples.ts")).addSamples(desk);
  const { buildApp } = await import("../routes/app.ts");
  const adminToken = process.env.MATCHDESK_ADMIN_TOKEN?.trim();
  const app = buildApp({ ...options, desk, adminToken, logger: { level: options.logLevel, stream: process.stderr } });
  app.addHook("onClose", keepInSync(desk, { onOutage: (fault) => logOutage(app, fault) }));
  if (discord) app.worker.add(await discordJob(desk, discord));
  try {
    const addresses = await listen(app, options);
    console.log(`matchdesk is serving ${desk.directory.require(undefined).name} at ${addresses.join(" and ")}`);
    if (options.rehearse) console.log(rehearsalNotice(options.rehearse));
    console.log(await adminTokenNotice(desk, adminToken));
    app.worker.start();
    await stopped;
  } finally {
    const impatient = setTimeout(() => app.server.closeAllConnections(), GRACE_MS);
    await app.close();
    clearTimeout(impatient);
  }
}

export function addServe(program: Command): void {
  withSettings(databaseCommand(program, "serve"))
    .description("run the server")
    .addOption(new Option("--host <address>", "0.0.0.0 lets other machines in").env("HOST").default("127.0.0.1"))
    .addOption(new Option("--port <number>", "the port to listen on").env("PORT").default("5112"))
    .addOption(
      new Option("--log-level <level>", "how much to log").env("LOG_LEVEL").choices(LOG_LEVELS).default("warn"),
    )
    .option("--rehearse <time>", "start the schedule's clock at this time, for a dry run", readRehearsal)
    .option("--samples", "add sample competitions, if the database is new")
    .action((options: ServeOptions) => withDesk(options, (desk) => serve(desk, options)));
}
