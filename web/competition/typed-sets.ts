export interface TypedSet {
  /** One number for each side, in the order typed. */
  games: number[];
  tiebreak?: [number, number];
}

const SET = /^(\d+)(?:\((\d+)\))?((?:-\d+)+)(?:\((\d+)(?:-(\d+))?\))?$/;
const USUAL_TIEBREAK = 7;

function readSet(text: string): TypedSet {
  const [, first, inner, rest, outer, second] = SET.exec(text.replace(/^\[(.*)\]$/, "$1")) ?? [];
  const games = `${first}${rest}`.split("-").map(Number);
  const points = inner ?? outer;
  const [top = 0, bottom = 0] = games;
  const isMisplaced = points !== undefined && (games.length !== 2 || top === bottom || Boolean(inner && outer));
  if (!first || isMisplaced) throw new Error(`“${text}” is not a set's score. Write sets like 6-4 3-6 7-6(5).`);
  if (points === undefined) return { games };
  const lost = Math.min(Number(points), Number(second ?? Infinity));
  const won = second === undefined ? Math.max(USUAL_TIEBREAK, lost + 2) : Math.max(Number(points), Number(second));
  return { games, tiebreak: top > bottom ? [won, lost] : [lost, won] };
}

/**
 * Reads sets as players write them: `6-4, 7-6(5) 6(3)-7 7-6(12-10) [10-8]`. One number in brackets is the points of the
 * tiebreak's loser, in a tiebreak to 7.
 */
export function readSets(text: string): TypedSet[] {
  const tidy = text.replace(/\s*[-–:]\s*/g, "-").replace(/\s*\(\s*([\d-]+)\s*\)/g, "($1)");
  return (tidy.match(/[^\s,;]+/g) ?? []).map(readSet);
}
