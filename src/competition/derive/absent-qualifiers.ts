import { entriesIn } from "../../draws/source.ts";
import type { Facts } from "../facts/facts.ts";
import type { Progress } from "./progress.ts";
import type { StageProgress } from "./stage-progress.ts";

/** Somebody who has left keeps the line that they earned. Until they have played on it, another could take it. */
export function absentQualifier(
  facts: Facts,
  progress: Progress,
  { stage, seeds, matches }: StageProgress,
): string | undefined {
  const { intake } = stage;
  const feeder = intake.kind === "stage" && intake.qualifiers ? progress.stages.get(intake.stage) : undefined;
  if (!feeder || feeder.withheld || matches.some(({ match }) => facts.results.get(match.id))) return undefined;
  const stayed = new Set(entriesIn(feeder.seeds));
  const wasReplaced = (id: string): boolean => !stayed.has(id) && feeder.entrants.includes(id);
  const absent = entriesIn(seeds)
    .map((id) => facts.entries.require(id))
    .find(({ id, status }) => status === "withdrawn" || wasReplaced(id));
  return (
    absent &&
    `${absent.name} qualified from ${feeder.stage.name} but has left. Replace them in ${stage.name} to let the next best play.`
  );
}
