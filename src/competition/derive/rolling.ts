import type { Resolution } from "../../draws/resolve.ts";
import { type Rolling, survivorsOf } from "../../draws/rolling.ts";
import { entriesIn, type Seat } from "../../draws/source.ts";
import type { Facts } from "../facts/facts.ts";
import type { Stage } from "../facts/stage.ts";
import { matchesOf } from "./stage-matches.ts";

interface Played {
  stage: Stage;
  seeds: readonly Seat[];
  resolved: ReadonlyMap<string, Resolution>;
}

export function rollingOf(facts: Facts, { stage, seeds, resolved }: Played): Rolling {
  const field = entriesIn(seeds).filter((id) => facts.entries.get(id)?.status !== "withdrawn");
  return { matches: matchesOf(facts, stage.id), resolved, field };
}

/** A rolling stage goes on after its last match, for as long as two are left to pair. */
export function rollsOn(facts: Facts, played: Played): boolean {
  if (played.stage.format !== "rolling") return false;
  return played.seeds.some(({ kind }) => kind === "undecided") || survivorsOf(rollingOf(facts, played)).length > 1;
}
