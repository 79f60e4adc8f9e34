import { entriesIn } from "../../draws/source.ts";
import { Conflict } from "../../refusal.ts";
import { requireProgress } from "../derive/progress.ts";
import type { SeatedMatch, StageProgress } from "../derive/stage-progress.ts";
import type { Draft } from "../draft.ts";
import { isPlaceable } from "../facts/entry.ts";
import type { Match } from "../facts/match.ts";
import type { Stage } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { codeOf } from "../lookup.ts";
import { checkDraw } from "./check-draw.ts";
import { withStatus } from "./entry-order.ts";
import { hasBegun } from "./match-rules.ts";

export function isOpen({ status }: SeatedMatch): boolean {
  return status === "waiting" || status === "ready" || status === "live";
}

/** Somebody who is given a place in a stage must be able to play there. One who was waiting for a place is accepted. */
export function admit(draft: Draft, stage: Stage, id: string, field: string): void {
  const { facts, now } = draft;
  const before = facts.entries.require(id);
  const { code, name, status } = before;
  if (status === "withdrawn")
    throw new Conflict({
      message: `${field}: ${code} has withdrawn. Accept the entry again first.`,
      remedies: ["edit_entries"],
    });
  if (status === "member" || status === "official") {
    throw new Conflict(
      `${field}: ${code} is ${status === "member" ? "a member of a pair or team" : "an official"}, and cannot play alone.`,
    );
  }
  if (isPlaceable(before)) return;
  draft.put("entries", withStatus(before, "accepted", facts.entries.nextPosition, now));
  draft.announce("entry.promoted", `Promoted ${code}, to play in ${stage.name}.`, { codes: [code] });
  draft.change.notices.push(`${name} is now accepted.`);
}

/** A bye or a walkover is history once its round is over and, for a walkover, another has been paired on it. */
function isStillToPlay({ stage, matches }: StageProgress, seated: SeatedMatch): boolean {
  if (isOpen(seated) || !formatOf(stage).isPairedAsItGoes) return true;
  const { round } = seated.match;
  if (seated.status !== "skipped") return round === matches.at(-1)?.match.round;
  return matches.some((other) => other.match.round === round && isOpen(other));
}

/** Matches that name their entrants do not follow the stage's seeds, so those not yet played are handed over too. */
export function handOverUnplayed(draft: Draft, stage: Stage, from: string, to: string): void {
  const { facts } = draft;
  const progress = requireProgress(facts, stage.id);
  const own = progress.matches.filter(({ match }) => !match.parent_id && entriesIn(match.slots).includes(from));
  const live = own.find(({ status }) => status === "live");
  if (live) throw new Conflict(`${codeOf(facts, from)} is playing in ${live.name}. Record or clear its result first.`);
  const unplayed = own.filter((seated) => !hasBegun(facts, seated.match) && isStillToPlay(progress, seated));
  if (unplayed.length === 0) return;
  const handedOver = ({ match }: SeatedMatch): Match => ({
    ...match,
    slots: match.slots.map((source) =>
      source.kind === "entry" && source.entry === from ? { ...source, entry: to } : source,
    ),
    updated_at: draft.now,
  });
  draft.put("matches", unplayed.map(handedOver));
  checkDraw(facts, draft.facts, stage);
}
