import { setTimeout } from "node:timers/promises";
import { type Command, Option } from "commander";
import type { Desk } from "../../src/competition/desk.ts";
import { DiscordId } from "../../src/competition/facts/poll.ts";
import { parseOrRefuse } from "../../src/parse.ts";
import { Conflict } from "../../src/refusal.ts";
import { discordSettings } from "../../src/worker/discord/connect.ts";
import { DiscordFault } from "../../src/worker/discord/faults.ts";
import type { Message } from "../../src/worker/discord/message.ts";
import { RateLimited } from "../../src/worker/rate-limits.ts";
import { withDesk } from "../desk.ts";
import { importWhole, type WholeImportOptions, wholeImportCommand } from "../whole-import.ts";

interface BotOptions extends WholeImportOptions {
  channel?: string;
}

type Reader = (id: string) => Promise<Message | undefined>;

/** Undefined without a token. The older program calls it BOT_TOKEN. */
async function messageReader(desk: Desk, channel: string): Promise<Reader | undefined> {
  const { DISCORD_TOKEN, TOKEN, BOT_TOKEN, DISCORD_API_URL } = process.env;
  const settings = discordSettings(DISCORD_TOKEN || TOKEN || BOT_TOKEN, DISCORD_API_URL);
  if (!settings) return undefined;
  const discord = new (await import("../../src/worker/discord/client.ts")).DiscordClient(desk, settings);
  return async function read(id: string): Promise<Message | undefined> {
    try {
      return await discord.read(channel, id);
    } catch (error) {
      if (error instanceof RateLimited) return read(await setTimeout(error.until - desk.clock.now(), id));
      if (!(error instanceof DiscordFault)) throw error;
      if (error.kind === "message_deleted") return undefined;
      throw new Conflict(`Nothing was imported: the open poll ${id} cannot be read from Discord (${error.message}).`);
    }
  };
}

async function importBracketBot(path: string, options: BotOptions): Promise<void> {
  const { readBotFile } = await import("../../src/interop/bracket-bot/file.ts");
  const { adoptLooseMessages } = await import("../../src/interop/bracket-bot/open-polls.ts");
  const { bracketBotImport } = await import("../../src/interop/bracket-bot/import.ts");
  const found = await readBotFile(path);
  const given = (found.looseMessages.length > 0 && options.channel) || undefined;
  const channel = parseOrRefuse(DiscordId.optional(), given, "--channel");

  await withDesk(options, async (desk) => {
    const file = channel ? await adoptLooseMessages(found, channel, await messageReader(desk, channel)) : found;
    const incoming = bracketBotImport(file, new Date(desk.clock.now()).toISOString());
    await importWhole(desk, incoming, options);
    for (const warning of incoming.warnings) console.error(`Warning: ${warning}`);
    const open = file.polls.filter(({ voters }) => voters === null).length;
    if (open > 0) console.log(`Open polls adopted: ${open}. Stop the old bot; matchdesk counts them with its token.`);
    if (file.looseMessages.length === 0) return;
    console.error(
      `Warning: these open polls were not adopted, so their entries will be paired again: ${file.looseMessages.join(", ")}. ` +
        "The file names neither their channel nor their entries. Before posting any poll, import it again with " +
        "--channel ID and the bot's token in DISCORD_TOKEN.",
    );
  });
}

export function addImportBracketBot(parent: Command): void {
  wholeImportCommand(parent, "bracket-bot <db>")
    .description("bracket bot's SQLite file, with its history, voters and open polls")
    .addOption(new Option("--channel <id>", "where the open polls of the older C++ bot are").env("CHANNEL_ID"))
    .action(importBracketBot);
}
