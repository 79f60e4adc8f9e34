import { entriesIn } from "../../draws/source.ts";
import { isAvailable } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import type { Progress } from "./progress.ts";
import { type Linked, qualificationSoFar } from "./qualification.ts";
import type { StageProgress } from "./stage-progress.ts";
import { standingsOf } from "./standings.ts";

export const QUALIFICATIONS = ["qualified", "provisional", "tied"] as const;

interface Mark {
  qualifies_for: string;
  qualification: (typeof QUALIFICATIONS)[number];
}

interface Cut {
  through: string[];
  tied: string[];
}

function namedCut(facts: Facts, feeder: StageProgress, intake: Linked): Cut {
  const { holders, tied } = qualificationSoFar(facts, feeder, intake);
  const chosen = (intake.qualifiers ?? []).map(({ entry }) => entry);
  return { through: holders.flatMap((seat, line) => chosen[line] ?? entriesIn([seat])), tied };
}

/** A stage that follows the standings takes as many as its matches have seeds. If that is all, there is no cut. */
function followedCut(facts: Facts, feeder: StageProgress, { matches }: StageProgress): Cut {
  const seeds = matches.flatMap(({ match }) => match.slots.flatMap((slot) => (slot.kind === "seed" ? slot.seed : [])));
  const count = seeds.reduce((most, seed) => Math.max(most, seed), 0);
  const standings = standingsOf(facts, feeder);
  const rows = standings.filter(({ entry }) => isAvailable(facts.entries.require(entry), matches[0]?.num ?? 0));
  const isSafe = ({ place }: { place: number }): boolean => feeder.finished || place !== rows[count]?.place;
  const through = count < standings.length ? rows.slice(0, count).filter(isSafe) : [];
  return { through: through.map(({ entry }) => entry), tied: [] };
}

/** Where each entrant of a stage goes next, or would if it ended now. Only the stages in `progress` are looked at. */
export function qualifyingMarks(facts: Facts, progress: Progress, feeder: StageProgress): Map<string, Mark> {
  const marks = new Map<string, Mark>();
  if (!feeder.matches.some(({ status }) => status === "done")) return marks;
  for (const next of progress.stages.values()) {
    const { intake, slug: qualifies_for } = next.stage;
    if (intake.kind !== "stage" || intake.stage !== feeder.stage.id) continue;
    const { through, tied } = intake.qualifiers ? namedCut(facts, feeder, intake) : followedCut(facts, feeder, next);
    for (const entry of feeder.finished ? tied : []) {
      if (!marks.has(entry)) marks.set(entry, { qualifies_for, qualification: "tied" });
    }
    const qualification = feeder.finished ? "qualified" : "provisional";
    for (const entry of through) marks.set(entry, { qualifies_for, qualification });
  }
  return marks;
}
