import type { SeatedMatch } from "../../competition/derive/stage-progress.ts";
import { derivedId } from "../../competition/facts/fields.ts";
import type { Stage } from "../../competition/facts/stage.ts";
import type { Seat } from "../../draws/source.ts";
import { type Exporting, matchUpOf } from "./match-ups.ts";
import type * as Tods from "./record.ts";

const MAIN = { stage: "MAIN", stageSequence: 1, finishingPosition: "WIN_RATIO" } as const;

/** A match in no bracket goes under the empty name. */
export function byBracket(matches: readonly SeatedMatch[]): [name: string, matches: SeatedMatch[]][] {
  const brackets = new Map<string, SeatedMatch[]>();
  for (const seated of matches) {
    const name = seated.match.bracket ?? "";
    if (!brackets.get(name)?.push(seated)) brackets.set(name, [seated]);
  }
  return [...brackets];
}

export function positionOf({ participants }: Exporting, seat: Seat, drawPosition: number): Tods.Position {
  if (seat.kind === "entry") return { drawPosition, participantId: participants.idOf(seat.entry) };
  return seat.kind === "undecided" ? { drawPosition } : { drawPosition, bye: true };
}

function groupOf(exporting: Exporting, matches: readonly SeatedMatch[], taken: number): Partial<Tods.Structure> {
  const positions = new Map<string, Tods.Position>();
  const matchUps = matches.map((seated) => {
    const sides = seated.seats.map((seat, slot) => {
      const key = JSON.stringify(seated.match.slots[slot]);
      const position = positions.get(key) ?? positionOf(exporting, seat, taken + positions.size + 1);
      positions.set(key, position);
      return { seat, number: position.drawPosition };
    });
    sides.sort((a, b) => a.number - b.number);
    const [seats, drawPositions] = [sides.map(({ seat }) => seat), sides.map(({ number }) => number)];
    return { ...matchUpOf(exporting, seated, seats), roundNumber: seated.match.round, drawPositions };
  });
  return { positionAssignments: [...positions.values()], matchUps };
}

/** A container of groups, whose positions are numbered straight through. */
export function groupsOf(exporting: Exporting, stage: Stage, matches: readonly SeatedMatch[]): Tods.Structure {
  let taken = 0;
  const structures = byBracket(matches).map(([name, own]) => {
    const group = groupOf(exporting, own, taken);
    taken += group.positionAssignments?.length ?? 0;
    const identity = { structureId: derivedId(stage.id, name), structureName: name || stage.name };
    return { ...identity, structureType: "ITEM", finishingPosition: "WIN_RATIO", ...group } as const;
  });
  return { ...MAIN, structureId: stage.id, structureName: stage.name, structureType: "CONTAINER", structures };
}

/** Matches that name their sides, and have no positions. */
export function roundsOf(
  exporting: Exporting,
  { id, name }: Pick<Stage, "id" | "name">,
  matches: readonly SeatedMatch[],
): Tods.Structure {
  const matchUps = matches.map((seated): Tods.MatchUp => {
    const seats = seated.seats.filter(({ kind }) => kind !== "empty");
    const matchUp = matchUpOf(exporting, seated, seats);
    const sides = [0, 1].map((index) => {
      const seat = seats[index];
      const participantId = seat?.kind === "entry" ? exporting.participants.idOf(seat.entry) : undefined;
      return { ...matchUp.sides?.[index], sideNumber: index + 1, participantId };
    });
    return { ...matchUp, roundNumber: seated.match.round, sides };
  });
  return { ...MAIN, structureId: id, structureName: name, positionAssignments: [], matchUps };
}
