import { lowestWinsIn } from "../competition/derive/lowest-wins.ts";
import { type SeatedMatch, seatCode } from "../competition/derive/stage-progress.ts";
import type { Facts } from "../competition/facts/facts.ts";
import { codeOf } from "../competition/lookup.ts";
import { sidesOf } from "../competition/sides.ts";
import { offsetsFor } from "../competition/views/match-times.ts";
import type { Scene } from "../competition/views/scene.ts";
import { OUTCOMES, winnerOf } from "../draws/outcome.ts";
import { EMPTY } from "../draws/source.ts";
import { arenaName, nameOfSeat, stageTitle } from "./listing.ts";
import { localTime } from "./local-time.ts";

type Rows = unknown[][];

const MATCH_COLUMNS = [
  "num",
  "name",
  "stage",
  "round",
  "status",
  "arena",
  "staging_opens",
  "start",
  "end",
  "winner",
  "id",
];

/** An entry's code, or the name of the side that won. */
function winnerName(facts: Facts, seated: SeatedMatch): string | undefined {
  if (!seated.finish || !OUTCOMES[seated.finish.outcome].decides) return undefined;
  const sign = lowestWinsIn(facts, seated.match) ? -1 : 1;
  const [first, second] = sidesOf(facts, seated).sort((a, b) => sign * ((b.score ?? 0) - (a.score ?? 0)));
  if (first) return first.score === second?.score ? undefined : first.name;
  const winner = winnerOf(seated.finish);
  return winner && codeOf(facts, winner);
}

/** A row for each match, with a code, a name and a score for each corner. */
export function scheduleRows(scene: Scene, matches: readonly SeatedMatch[]): Rows {
  const { facts } = scene;
  const width = matches.reduce((most, { corners }) => Math.max(most, corners.length), 2);
  const corners = Array.from({ length: width }, (_, corner) => corner);

  function rowOf(seated: SeatedMatch): unknown[] {
    const { match, num, name, status, start, finish } = seated;
    const { opens, gameStart, gameEnd } = offsetsFor(facts, seated);
    const times = [opens, gameStart, gameEnd].map((offset) => start && localTime(facts, start, offset));
    const teams = corners.flatMap((corner) => {
      const seat = seated.corners[corner] ?? EMPTY;
      const placing = finish?.placings.find(({ entry }) => seat.kind === "entry" && entry === seat.entry);
      return [seatCode(facts, seat), nameOfSeat(scene, seat), placing?.score];
    });
    const stage = facts.stages.get(match.stage_id ?? "");
    const where = [stage && stageTitle(scene, stage), match.round, status, arenaName(scene, seated)];
    return [num, name, ...where, ...times, winnerName(facts, seated), match.id, ...teams];
  }

  const teamColumns = corners.flatMap((corner) => ["code", "name", "score"].map((part) => `${part}_${corner + 1}`));
  return [[...MATCH_COLUMNS, ...teamColumns], ...matches.map(rowOf)];
}

function isPlain(value: unknown): boolean {
  return value === null || !["undefined", "object"].includes(typeof value);
}

/** The columns that this stage's standings have, after the three that all have. */
export function standingsRows(standings: readonly Record<string, unknown>[]): Rows {
  const used = standings.flatMap((standing) => Object.keys(standing).filter((key) => isPlain(standing[key])));
  const columns = [...new Set(["place", "code", "name", ...used])];
  return [columns, ...standings.map((standing) => columns.map((column) => standing[column]))];
}
