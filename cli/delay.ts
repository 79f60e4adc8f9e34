import type { Command } from "commander";
import { DateTime } from "luxon";
import { addRow } from "../src/competition/actions/collection.ts";
import { delays } from "../src/competition/actions/delays.ts";
import type { Draft } from "../src/competition/draft.ts";
import { effectSince } from "../src/competition/views/schedule-effect.ts";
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

interface DelayOptions extends CompetitionOptions {
  runOver?: boolean;
  court?: string[];
}

function delay(draft: Draft, length: string, when: string, { runOver, court }: DelayOptions): string {
  const input = { seconds: readSeconds(length), at: readWhen(when, draft), run_over: runOver, courts: court };
  const effectOn = effectSince(draft.facts);
  const { seconds, at } = addRow(draft, delays, parseOrRefuse(delays.Input, input, "The delay"));
  const { summary, dropped, warnings } = effectOn(draft.facts);
  const advice = dropped.length > 0 ? ["With --run-over, a delay drops no match."] : [];
  const notes = [...warnings.map(({ message }) => message), ...advice];
  return [`Added a delay of ${seconds} s at ${at}. ${summary}`, ...notes].join("\n");
}

export function addDelay(program: Command): void {
  competitionCommand(program, "delay")
    .description("hold up the schedule")
    .argument("<length>", "90, 1m30s or 1hr; to make up time, -- -30s")
    .argument("[when...]", "now (the default), current match, next match, 5m ago, in 5m, 14:30, or a full time")
    .option("--run-over", "let the period run that much longer, so that no match is dropped")
    .option(
      "--court <name>",
      "hold up only what is booked on this court; can be repeated",
      (name, names: string[] = []) => [...names, name],
    )
    .action(async (length: string, when: string[], options: DelayOptions) => {
      const said = await withDesk(options, (desk) =>
        desk.edit(COMMAND_LINE, options.competition, (draft) => delay(draft, length, when.join(" ") || "now", options)),
      );
      console.log(said);
    });
}
