import type { SeatedMatch } from "../../competition/derive/stage-progress.ts";
import { derivedId } from "../../competition/facts/fields.ts";
import type { Stage } from "../../competition/facts/stage.ts";
import { isSameSeat, type Seat } from "../../draws/source.ts";
import { type Exporting, matchUpOf } from "./match-ups.ts";
import type * as Tods from "./record.ts";
import { byBracket, positionOf } from "./tables.ts";

/** Where somebody enters a bracket. TODS knows them by its number in every later round. */
interface Line {
  seat: Seat;
  round: number;
  number: number;
}

interface Placed {
  seated: SeatedMatch;
  structureId: string;
  roundNumber: number;
  roundPosition: number;
  /** One for each slot; none while it waits for a match of the same bracket. */
  lines: (Line | undefined)[];
}

function isSameHolder(a: Seat, b: Seat): boolean {
  return a.kind === "entry" && b.kind === "entry" ? a.entry === b.entry : isSameSeat(a, b);
}

function place(structureId: string, matches: readonly SeatedMatch[]): { placed: Placed[]; lines: Line[] } {
  const rounds = [...new Set(matches.map(({ match }) => match.round))].sort((a, b) => a - b);
  const sizes = new Map<number, number>();
  const placed = new Map<string, Placed>();
  const entered: Line[] = [];
  for (const seated of matches.toSorted(
    (a, b) => a.match.round - b.match.round || a.match.position - b.match.position,
  )) {
    const { id, round, slots } = seated.match;
    const lines = seated.seats.map((seat, slot) => {
      const source = slots[slot];
      const feeder = source?.kind === "place" ? placed.get(source.match) : undefined;
      if (feeder && seat.kind === "undecided") return undefined;
      const kept = feeder?.lines.find((line) => line && isSameHolder(line.seat, seat));
      if (kept) return kept;
      const line = { seat, round, number: 0 };
      entered.push(line);
      return line;
    });
    const roundPosition = (sizes.get(round) ?? 0) + 1;
    sizes.set(round, roundPosition);
    placed.set(id, { seated, structureId, roundNumber: rounds.indexOf(round) + 1, roundPosition, lines });
  }
  // In TODS those who are fed in last have the lowest numbers.
  for (const [index, line] of entered.sort((a, b) => b.round - a.round).entries()) line.number = index + 1;
  return { placed: [...placed.values()], lines: entered };
}

function matchUpAt(exporting: Exporting, { seated, roundNumber, roundPosition, lines }: Placed): Tods.MatchUp {
  const known = lines.filter((line) => line !== undefined).sort((a, b) => a.number - b.number);
  const seats = known.length === lines.length ? known.map(({ seat }) => seat) : seated.seats;
  const drawPositions = known.map(({ number }) => number);
  return { ...matchUpOf(exporting, seated, seats), roundNumber, roundPosition, drawPositions };
}

/** One link for each round that feeds a round of another bracket. */
function linksAmong(all: readonly Placed[]): Tods.Link[] {
  const byId = new Map(all.map((placed) => [placed.seated.match.id, placed]));
  const links = new Map<string, Tods.Link>();
  for (const to of all) {
    for (const slot of to.seated.match.slots) {
      const from = slot.kind === "place" && byId.get(slot.match);
      if (!from || from.structureId === to.structureId) continue;
      const source = { structureId: from.structureId, roundNumber: from.roundNumber };
      const key = `${source.structureId} ${source.roundNumber} ${slot.place}`;
      if (links.has(key)) continue;
      const feedProfile = from.roundPosition === 1 ? "TOP_DOWN" : "BOTTOM_UP";
      const target = { structureId: to.structureId, roundNumber: to.roundNumber, feedProfile } as const;
      links.set(key, { linkType: slot.place === 1 ? "WINNER" : "LOSER", source, target });
    }
  }
  return [...links.values()];
}

/** A structure for each bracket. */
export function knockoutOf(
  exporting: Exporting,
  stage: Stage,
  matches: readonly SeatedMatch[],
): Pick<Tods.Draw, "structures" | "links"> {
  const brackets = byBracket(matches).map(([name, own]) => {
    const structureId = derivedId(stage.id, name);
    return { name, structureId, ...place(structureId, own) };
  });
  const structures = brackets.map(
    ({ name, structureId, placed, lines }, index): Tods.Structure => ({
      structureId,
      structureName: name || stage.name,
      stage: index === 0 ? "MAIN" : stage.format === "consolation" ? "CONSOLATION" : "PLAY_OFF",
      stageSequence: index === 0 ? 1 : 2,
      finishingPosition: "ROUND_OUTCOME",
      positionAssignments: lines.map(({ seat, number }) => positionOf(exporting, seat, number)),
      matchUps: placed.map((each) => matchUpAt(exporting, each)),
    }),
  );
  return { structures, links: linksAmong(brackets.flatMap(({ placed }) => placed)) };
}
