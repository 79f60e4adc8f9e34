import { OUTCOMES } from "../../draws/outcome.ts";
import { matchesOf } from "../derive/stage-matches.ts";
import { type Fixture, timetableOf } from "../derive/timetable.ts";
import { formatOf } from "../formats.ts";
import { MatchType } from "./matches.ts";
import type { Scene } from "./scene.ts";

type Numbered = Pick<Fixture, "match" | "type" | "num">;

/** An import can bring results for matches that are in no timetable, and SRComp counts those too. */
function unlisted({ facts }: Scene): Numbered[] {
  return timetableOf(facts).stages.flatMap(({ stage, unfit }) => [
    ...unfit,
    ...matchesOf(facts, stage.id, "stray").map((match) => ({
      match,
      type: MatchType.catch(formatOf(stage).type).parse(match.attributes.sheet_type),
      num: match.time_slot ?? 0,
    })),
  ]);
}

/** The highest number with a result: among tiebreakers, failing that knockouts, failing that leagues. */
export function lastScored(scene: Scene): number | null {
  const highest = new Map<Fixture["type"], number>();
  const isScored = ({ match }: Numbered): boolean => {
    const result = scene.facts.results.get(match.id);
    return result !== undefined && OUTCOMES[result.outcome].status === "done";
  };
  const over = scene.progress.matches.filter(({ status }) => status === "done");
  for (const { type, num } of [...over, ...unlisted(scene)].filter(isScored)) {
    highest.set(type, Math.max(num, highest.get(type) ?? num));
  }
  return highest.get("tiebreaker") ?? highest.get("knockout") ?? highest.get("league") ?? null;
}
