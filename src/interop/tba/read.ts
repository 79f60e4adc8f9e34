import { z } from "zod";
import { Attributes, Count, Text } from "../../competition/facts/fields.ts";
import { parseOrRefuse } from "../../parse.ts";
import { BadRequest } from "../../refusal.ts";
import { isBody } from "../../scouting/frecon/values.ts";
import { type MatchNumber, readMatchNumber } from "../../scouting/match-number.ts";

const EventKey = z.string().regex(/^\d{4}[a-z0-9_]{1,40}$/, "must be an event key, such as 2024abc");
const TeamKey = z.string().regex(/^frc\d{1,9}[A-Za-z]?$/, "must be a team key, such as frc254 or frc254B");
const TeamKeys = z.array(TeamKey).max(32);
const Ordinal = z.int().min(1).max(1_000_000);
const LAST_SECOND = 32_503_680_000;
const Place = z.object({ city: Text.nullish(), state_prov: Text.nullish(), country: Text.nullish() });

const Alliance = z.object({
  team_keys: TeamKeys,
  score: z.int().min(-1).max(1e9).nullish(),
  surrogate_team_keys: TeamKeys.nullish(),
  dq_team_keys: TeamKeys.nullish(),
});

const TbaMatch = z.object({
  event_key: EventKey,
  comp_level: z.enum(["qm", "ef", "qf", "sf", "f"]),
  set_number: Ordinal,
  match_number: Ordinal,
  alliances: z.object({ red: Alliance, blue: Alliance }),
  time: z.int().min(0).max(LAST_SECOND).nullish(),
  score_breakdown: Attributes.nullish(),
});
export type TbaMatch = z.infer<typeof TbaMatch>;

const TbaTeam = Place.extend({ team_number: Count.min(1), nickname: Text.nullish() });
export type TbaTeam = z.infer<typeof TbaTeam>;

const TbaEvent = Place.extend({
  key: EventKey,
  name: Text,
  timezone: z.string().nullish(),
  remap_teams: z.record(z.string(), TeamKey).nullish(),
});
export type TbaEvent = z.infer<typeof TbaEvent>;

export interface TbaFiles {
  teams: TbaTeam[];
  matches: TbaMatch[];
  events: TbaEvent[];
}

/** Tells each file's kind by what it holds: teams, matches or events, full or simple, one or a list. */
export function readTba(files: readonly { name: string; contents: unknown }[]): TbaFiles {
  const read: TbaFiles = { teams: [], matches: [], events: [] };
  for (const { name, contents } of files) {
    const list: unknown[] = Array.isArray(contents) ? contents : [contents];
    if (list.length === 0) continue;
    const first = isBody(list[0]) ? list[0] : {};
    if ("alliances" in first) read.matches = read.matches.concat(parseOrRefuse(z.array(TbaMatch), list, name));
    else if ("team_number" in first) read.teams = read.teams.concat(parseOrRefuse(z.array(TbaTeam), list, name));
    else if ("event_code" in first) read.events = read.events.concat(parseOrRefuse(z.array(TbaEvent), list, name));
    else {
      const said = typeof first.Error === "string" ? ` It holds the error "${first.Error.slice(0, 200)}".` : "";
      throw new BadRequest(
        `${name} is not a Blue Alliance file.${said} Save /event/KEY/teams or /event/KEY/matches of API v3.`,
      );
    }
  }
  return read;
}

/** A qualification match's set means nothing. */
export function numberOf({ comp_level, set_number, match_number }: TbaMatch): MatchNumber {
  const number = readMatchNumber(
    comp_level === "qm" ? `qm${match_number}` : `${comp_level}${set_number}m${match_number}`,
  );
  if (!number) throw new Error(`The level ${comp_level} has no match number.`);
  return number;
}

export function locationOf({ city, state_prov, country }: z.infer<typeof Place>): string | null {
  return [city, state_prov, country].filter(Boolean).join(", ") || null;
}
