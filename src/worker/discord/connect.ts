import type { Desk } from "../../competition/desk.ts";
import { BadRequest } from "../../refusal.ts";
import type { Job } from "../job.ts";
import type { DiscordSettings } from "./client.ts";

const USUAL_API = "https://discord.com/api";

/** Undefined when there is no token. No error repeats what it was given. */
export function discordSettings(token: string | undefined, url: string | undefined): DiscordSettings | undefined {
  const bare = token?.trim().replace(/^Bot\s+/i, "");
  if (!bare) return undefined;
  if (!/^[!-~]+$/.test(bare)) {
    throw new BadRequest(
      "The Discord token holds a space or an odd character. Copy it again from the Developer Portal.",
    );
  }
  const api = (url?.trim() || USUAL_API).replace(/(\/v\d+)?\/*$/, "");
  if (!/^https?:\/\//.test(api) || !URL.canParse(api)) {
    throw new BadRequest(`DISCORD_API_URL must be an address such as ${USUAL_API}, or left unset.`);
  }
  return { token: bare, api };
}

/** Discord's library is large, so only a process that has a token loads it. */
export async function discordJob(desk: Desk, settings: DiscordSettings): Promise<Job> {
  return new (await import("./job.ts")).DiscordJob(desk, settings);
}
