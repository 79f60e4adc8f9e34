import { z } from "zod";
import { hasBegun } from "../competition/actions/match-rules.ts";
import { progressOf } from "../competition/derive/progress.ts";
import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import type { Draft } from "../competition/draft.ts";
import { Name } from "../competition/facts/fields.ts";
import { layRules, RulesPatch } from "../competition/facts/match-rules.ts";
import { findStage } from "../competition/lookup.ts";
import { BadRequest } from "../refusal.ts";
import { localDate } from "../schedule/moment.ts";
import { FormatCode } from "../scoring/format-code.ts";
import { hasParts } from "./scoring-turn.ts";

export const FormatFix = z
  .strictObject({
    ...RulesPatch.omit({ tie_format: true }).shape,
    match_format: FormatCode.nullable().describe("Null has them inherit it again."),
    dates: z.array(z.iso.date()).min(1).max(366).optional().describe("In the competition's time zone."),
    stage: Name.optional().describe("An id or slug."),
    round: z.int().min(1).optional(),
  })
  .meta({ example: { match_format: "SET1-S:8/TB7", dates: ["2030-06-02"] } });

/** Gives a format to every chosen match that has not begun, as when rain shortens a day. Returns their ids. */
export function fixFormat(draft: Draft, { dates, stage: key, round, ...rules }: z.infer<typeof FormatFix>): string[] {
  const { facts } = draft;
  const stage = key === undefined ? undefined : findStage(facts, key);
  if (key !== undefined && !stage)
    throw new BadRequest({ message: `stage: there is no stage ${key}.`, forPrograms: "GET /stages lists them." });
  const dayOf = ({ match, start }: SeatedMatch): string => {
    const booked = facts.bookings.get(match.id)?.date ?? facts.bookings.get(match.parent_id ?? "")?.date;
    return booked ?? (start ? localDate(facts.competition.timezone, start) : "");
  };
  const matches = progressOf(facts)
    .matches.filter((seated) => !dates || dates.includes(dayOf(seated)))
    .map(({ match }) => match)
    .filter((match) => (!stage || match.stage_id === stage.id) && match.round === (round ?? match.round))
    .filter((match) => !hasBegun(facts, match) && !hasParts(facts, match.id));
  const ids = matches.map(({ id }) => id);
  draft.put(
    "matches",
    matches.map((match) => ({ ...match, rules: layRules(match.rules, rules), updated_at: draft.now })),
  );
  const summary = `Set the format of ${ids.length} unplayed matches to ${rules.match_format ?? "the inherited one"}.`;
  draft.announce("match.changed", summary, { matches: ids, rules });
  return ids;
}
