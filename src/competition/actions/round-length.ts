import { z } from "zod";
import { Conflict, NotFound } from "../../refusal.ts";
import { requireProgress } from "../derive/progress.ts";
import { bestOfIn } from "../derive/series.ts";
import type { Draft } from "../draft.ts";
import { Name } from "../facts/fields.ts";
import { BestOf } from "../facts/match-rules.ts";
import { requireStage } from "../lookup.ts";
import { isLengthFixed } from "./match-rules.ts";
import { changeMatches } from "./matches.ts";

export const RoundPatch = z
  .strictObject({
    best_of: BestOf.nullable().describe("For each match that has not begun. Null has them follow the stage again."),
    bracket: Name.optional().describe("Only the matches of this bracket or group."),
  })
  .meta({ example: { best_of: 5 } });

export function changeRound(draft: Draft, key: string, round: number, patch: z.infer<typeof RoundPatch>): void {
  const { facts } = draft;
  const { best_of, bracket } = patch;
  const stage = requireStage(facts, key);
  const title = `round ${round} of ${stage.name}`;
  const matches = requireProgress(facts, stage.id).matches.filter(
    ({ match }) => match.round === round && !match.parent_id && match.bracket === (bracket ?? match.bracket),
  );
  if (matches.length === 0) throw new NotFound(`There is no match in ${title}${bracket ? `, ${bracket}` : ""}.`);
  const playable = matches.filter(({ status }) => status !== "skipped");
  const open = playable.filter(({ match }) => !isLengthFixed(facts, match));
  const kept = playable.filter(({ match }) => isLengthFixed(facts, match) && bestOfIn(facts, match) !== best_of);
  if (open.length === 0 && (kept.length > 0 || playable.length === 0)) {
    throw new Conflict(`Every match in ${title} has begun or is a bye, so its length is fixed.`);
  }

  const ids = open.map(({ match }) => match.id);
  changeMatches(draft, ids, { best_of });
  const length = best_of === null ? "as long as the stage says" : `best of ${best_of}`;
  draft.announce("match.changed", `Made ${title} ${length}.`, { matches: ids, rules: { best_of } });
  if (kept.length === 0) return;
  const names = kept.slice(0, 4).map(({ name }) => name);
  const others = kept.length > names.length ? ` and ${kept.length - names.length} more` : "";
  draft.change.notices.push(`These have begun, and keep their length: ${names.join(", ")}${others}.`);
}
