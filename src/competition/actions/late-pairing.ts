import { entriesIn } from "../../draws/source.ts";
import { Conflict } from "../../refusal.ts";
import type { SeatedMatch, StageProgress } from "../derive/stage-progress.ts";
import type { Draft } from "../draft.ts";
import type { Match } from "../facts/match.ts";
import { isLengthFixed } from "./match-rules.ts";
import { isOpen } from "./newcomers.ts";
import { planMatches } from "./plan-league.ts";

function seatedIn(match: Match, slot: number, entry: string, now: string): Match {
  return { ...match, slots: match.slots.toSpliced(slot, 1, { kind: "entry", entry }), updated_at: now };
}

/** A late entrant meets whoever has the bye in a round that is still being played. Says what becomes of them. */
export function joinRounds(draft: Draft, { stage, matches, entrants }: StageProgress, id: string): string {
  const round = matches.at(-1)?.match.round ?? 0;
  const current = matches.filter(({ match }) => match.round === round && !match.parent_id);
  const isPaired = entrants.includes(id) && current.some(({ seats }) => entriesIn(seats).includes(id));
  const bye = current.find(({ status, match, seats }) => {
    const holders = entriesIn(seats).map((entry) => draft.facts.entries.require(entry));
    const hasBye = status === "skipped" && match.slots.some(({ kind }) => kind === "bye");
    return hasBye && holders.length === 1 && holders[0]?.status !== "withdrawn";
  });
  if (bye && !isPaired && current.some(isOpen)) {
    const slot = bye.match.slots.findIndex(({ kind }) => kind === "bye");
    draft.put("matches", seatedIn(bye.match, slot, id, draft.now));
    const rival = draft.facts.entries.require(entriesIn(bye.seats)[0] ?? "");
    return `meets ${rival.name} in round ${round}, in place of the bye`;
  }
  if (round >= (stage.options.rounds ?? Infinity)) {
    throw new Conflict({
      message: `All ${round} rounds of ${stage.name} have been paired. Give it another round first.`,
      remedies: ["edit_stages"],
    });
  }
  return `will be paired from round ${round + 1}`;
}

function emptyCorner({ match }: SeatedMatch, corners: number): number {
  const empty = match.slots.findIndex(({ kind }) => kind === "empty");
  return empty < 0 && match.slots.length < corners ? match.slots.length : empty;
}

/** Empty corners cost nobody else anything. With none to be had, the league is extended for everybody. */
export function joinLeague(draft: Draft, { stage, matches, seeds }: StageProgress, id: string): string {
  const { facts, change } = draft;
  const others = entriesIn(seeds).filter((entry) => entry !== id).length;
  const usual = Math.round(matches.flatMap(({ seats }) => entriesIn(seats)).length / Math.max(1, others));
  const corners = stage.options.per_match ?? facts.corners.size;
  const taken: SeatedMatch[] = [];
  for (const seated of matches) {
    const isToCome = seated.status === "ready" && (seated.start?.ms ?? Infinity) > change.scheduleTime;
    const isRested = seated.num > (taken.at(-1)?.num ?? -Infinity) + 1;
    const hasRoom = seated.match.sides.length === 0 && emptyCorner(seated, corners) >= 0;
    if (taken.length < usual && isToCome && isRested && hasRoom && !isLengthFixed(facts, seated.match))
      taken.push(seated);
  }
  if (taken.length > 0) {
    draft.put(
      "matches",
      taken.map((seated) => seatedIn(seated.match, emptyCorner(seated, corners), id, draft.now)),
    );
    return `takes an empty corner in ${taken.length} of the matches to come; the others play about ${usual} each`;
  }
  const slots = planMatches(draft, facts.stages.require(stage.id), { appearances: 1 });
  return `had no empty corner to take, so ${stage.name} has ${slots} more slots, in which everybody plays again`;
}
