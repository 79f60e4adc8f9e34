import { z } from "zod";
import { Conflict, NotFound } from "../../refusal.ts";
import { matchesOf } from "../derive/stage-matches.ts";
import type { Draft } from "../draft.ts";
import { newId } from "../facts/fields.ts";
import { Match, newMatch } from "../facts/match.ts";
import type { Stage } from "../facts/stage.ts";
import { hasTable } from "../formats.ts";
import { knockoutStage } from "../lookup.ts";
import { dropMatches } from "./matches.ts";

export const TiebreakerInput = z
  .strictObject({ start_time: Match.shape.start_time })
  .meta({ example: { start_time: "2030-06-01T17:00:00+01:00" } });

function requireKnockout(draft: Draft, key: string | undefined): Stage {
  const stage = knockoutStage(draft.facts, key);
  if (!stage)
    throw new NotFound({
      message: "There is no knockout stage to break a tie in.",
      forPrograms: "Add one with POST /stages.",
      reason: "no_stage",
      remedies: ["edit_stages"],
    });
  return stage;
}

/** Keeps a slot for a further match, which appears only if the stage's final is tied. */
export function setTiebreaker(
  draft: Draft,
  key: string | undefined,
  { start_time }: z.infer<typeof TiebreakerInput>,
): void {
  const stage = requireKnockout(draft, key);
  if (hasTable(stage)) throw new Conflict(`${stage.name} has no final to play again. Its tie-breaks order its table.`);
  const { facts, now } = draft;
  const [before] = matchesOf(facts, stage.id, "tiebreaker");
  const blank = {
    id: newId(),
    stage_id: stage.id,
    key: "tiebreaker",
    position: facts.matches.nextPosition,
    created_at: now,
  };
  const after = { ...(before ?? newMatch({ ...blank, kind: "tiebreaker" })), start_time, updated_at: now };
  draft.put("matches", after);
  draft.announce("match.changed", `Set the tiebreaker of ${stage.name}.`, { before, after });
}

export function deleteTiebreaker(draft: Draft, key: string | undefined): void {
  const stage = requireKnockout(draft, key);
  const [before] = matchesOf(draft.facts, stage.id, "tiebreaker");
  if (!before) throw new NotFound(`${stage.name} has no tiebreaker.`);
  dropMatches(draft, [before]);
  draft.announce("match.deleted", `Deleted the tiebreaker of ${stage.name}.`, { before });
}
