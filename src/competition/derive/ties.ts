import type { Wording } from "../../wording.ts";
import type { Facts } from "../facts/facts.ts";
import { hasTable } from "../formats.ts";
import { codeOf } from "../lookup.ts";
import type { Progress } from "./progress.ts";
import { qualificationOf } from "./qualification.ts";
import { matchesOf } from "./stage-matches.ts";
import { finalOf, type SeatedMatch, type StageProgress } from "./stage-progress.ts";

/** What to tell the organiser about a knockout match that ended level where it matters. */
export function tieInMatch({ type, status, places, name }: SeatedMatch): string | undefined {
  if (type !== "knockout" || status !== "done" || !places.some(({ kind }) => kind === "undecided")) return undefined;
  const remedy = places.length > 2 ? "an order" : "a winner";
  return `${name} ended level, so those who tied do not go on. Replay it, or enter its result again with ${remedy}.`;
}

/** The same, unless it is a final whose tiebreaker is in the timetable. */
export function tieToSettle(facts: Facts, progress: Progress, seated: SeatedMatch): string | undefined {
  const notice = tieInMatch(seated);
  const { id, stage_id } = seated.match;
  const own = progress.stages.get(stage_id ?? "");
  if (!notice || !own || finalOf(own)?.match.id !== id) return notice;
  return matchesOf(facts, stage_id, "tiebreaker").some((replay) => progress.byId.has(replay.id)) ? undefined : notice;
}

/** The same for a stage that cannot be filled, because a tie in the stage before it straddles the cut. */
export function tieAtCut(facts: Facts, progress: Progress, { stage }: StageProgress): Wording | undefined {
  const { intake, name, slug } = stage;
  const feeder = intake.kind === "stage" && progress.stages.get(intake.stage);
  const tied = feeder && intake.qualifiers ? qualificationOf(facts, feeder, intake).tied : [];
  if (!feeder || tied.length === 0) return undefined;
  const codes = tied.slice(0, 12).map((id) => codeOf(facts, id));
  const level = `${codes.join(", ")}${tied.length > codes.length ? " and others" : ""}`;
  const canOrder = hasTable(feeder.stage);
  return {
    message: `${name} is waiting: ${level} are level across the cut in ${feeder.stage.name}.`,
    forPrograms: `${canOrder ? `Order them with PUT /stages/${feeder.stage.slug}/tie-order, or choose` : "Choose"} who goes on with PUT /stages/${slug}/qualifiers.`,
    forPeople: `${canOrder ? "Put them in order, or choose" : "Choose"} who goes on.`,
  };
}
