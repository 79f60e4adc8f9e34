import type { Command } from "commander";
import { DateTime } from "luxon";
import { addRow } from "../src/competition/actions/collection.ts";
import { delays } from "../src/competition/actions/delays.ts";
import { progressOf } from "../src/competition/derive/progress.ts";
import type { Draft } from "../src/competition/draft.ts";
import { parseOrRefuse } from "../src/parse.ts";
import { BadRequest } from "../src/refusal.ts";
import { formatMoment, momentIn, SECOND } from "../src/schedule/moment.ts";
import { COMMAND_LINE, type CompetitionOptions, competitionCommand, withDesk } from "./desk.ts";

const DURATION = /^(-)?(?=\d)(?:(\d+)hr?)?(?:(\d+)m)?(?:(\d+)s?)?$/;

function readSeconds(text: string): number {
  const [whole, minus, hours = 0, minutes = 0, seconds = 0] = DURATION.exec(text.replace(/\s/g, "")) ?? [];
  if (!whole) throw new BadRequest(`Cannot read '${text}' as a length of time. Write it as 90, 1m30s or 1hr.`);
  return (minus ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

/** Turns the ways that people say a time into those that a delay takes. */
function readWhen(text: string, { facts, change }: Draft): string {
  const { timezone } = facts.competition;
  const now = Math.floor(change.scheduleTime / SECOND) * SECOND;
  const [, ahead, ago] = /^in (.+)$|^(.+) ago$/.exec(text) ?? [];
  const [, hour, minute, second = 0] = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?$/.exec(text) ?? [];
  const at = (ms: number): string => formatMoment(momentIn(timezone, ms));
  if (ahead) return at(now + readSeconds(ahead) * SECOND);
  if (ago) return at(now - readSeconds(ago) * SECOND);
  if (!hour) return text.replace(/ match$/, "").replace(/(?<=\d) (?=\d)/, "T");
  const today = DateTime.fromMillis(now, { zone: timezone });
  return at(today.set({ hour: Number(hour), minute: Number(minute), second: Number(second) }).toMillis());
}

function delay(draft: Draft, length: string, when: string): string {
  const input = { seconds: readSeconds(length), at: readWhen(when, draft) };
  const before = progressOf(draft.facts).matches;
  const { seconds, at } = addRow(draft, delays, parseOrRefuse(delays.Input, input, "The delay"));
  const after = progressOf(draft.facts).byId;
  const moved = before.filter(({ match, start }) => after.get(match.id)?.start?.ms !== start?.ms);
  const effect = moved[0] ? `Matches moved: ${moved.length}, from ${moved[0].name}.` : "It moves no match.";
  return `Added a delay of ${seconds} s at ${at}. ${effect}`;
}

export function addDelay(program: Command): void {
  competitionCommand(program, "delay")
    .description("hold up the schedule")
    .argument("<length>", "90, 1m30s or 1hr; to make up time, -- -30s")
    .argument("[when...]", "now (the default), current match, next match, 5m ago, in 5m, 14:30, or a full time")
    .action(async (length: string, when: string[], options: CompetitionOptions) => {
      const said = await withDesk(options, (desk) =>
        desk.edit(COMMAND_LINE, options.competition, (draft) => delay(draft, length, when.join(" ") || "now")),
      );
      console.log(said);
    });
}
