import { BadRequest } from "../refusal.ts";
import type { LeaguePlan } from "./league-figures.ts";

interface Line {
  number: number;
  cells: string[];
}

const NOBODY = ["", "-"];
/** A spreadsheet's error, such as #REF!, is no comment: taken for one, it would drop the rest of its slot unnoticed. */
const COMMENT_OR_QUOTE = /#(?!(?:DIV\/0|REF|VALUE|NUM|NULL|SPILL)!|N\/A|NAME\?)[^\r\n]*|"/g;

/** A spreadsheet saves a plan with quotes, and with tabs, semicolons or commas for bars. No code holds any of them. */
function linesOf(text: string): Line[] {
  const uncommented = text.replace(COMMENT_OR_QUOTE, "");
  const separator = [..."|\t;,"].find((each) => uncommented.includes(each)) ?? "|";
  const lines = uncommented
    .split(/\r\n|[\r\n]/)
    .map((line, index) => ({ number: index + 1, cells: line.split(separator).map((cell) => cell.trim()) }))
    .filter(({ cells }) => cells.some((cell) => cell !== ""));
  // A bar at the same end of every line is a border, not an empty corner.
  const start = Number(lines.every(({ cells }) => cells[0] === ""));
  const end = lines.every(({ cells }) => cells.at(-1) === "") ? -1 : undefined;
  return lines.map(({ number, cells }) => ({ number, cells: cells.slice(start, end) }));
}

/** A plan names teams by their codes, or else by numbers that stand for the teams in order. */
function readerOfCells(lines: readonly Line[], codes: readonly string[]): (cell: string) => string | null {
  const known = new Set(codes);
  const cells = [...new Set(lines.flatMap((line) => line.cells))].filter((cell) => !NOBODY.includes(cell));
  const stranger = cells.find((cell) => !known.has(cell));
  if (stranger === undefined) return (cell) => (known.has(cell) ? cell : null);

  if (!cells.every((cell) => /^\d+$/.test(cell))) {
    const { number } = lines.find((line) => line.cells.includes(stranger)) ?? {};
    throw new BadRequest(
      `Line ${number} of the plan names "${stranger.slice(0, 40)}", which is no entry of this league. ` +
        "Give entry codes throughout, or numbers throughout, with | between them.",
    );
  }
  const numbers = [...new Set(cells.map(Number))].sort((a, b) => a - b);
  if (numbers.length < codes.length) {
    throw new BadRequest(
      `The plan is for ${numbers.length} teams and there are ${codes.length} entries. ` +
        `Use a plan for ${codes.length} or more, or choose the entries that play.`,
    );
  }
  const byNumber = new Map(numbers.map((number, index) => [number, codes[index]]));
  return (cell) => (NOBODY.includes(cell) ? null : (byNumber.get(Number(cell)) ?? null));
}

/**
 * Reads SRComp's plan of a league: a time slot to a line, arena after arena, with `|` between the corners and `#`
 * before a comment. Numbers beyond the last team leave their corners empty. Gives each corner's entry code.
 */
export function readLeaguePlan(
  text: string,
  codes: readonly string[],
  venue: { arenas: number; corners: number | undefined },
): LeaguePlan<string> {
  const lines = linesOf(text);
  if (!lines[0]) throw new BadRequest("The plan has no matches. Give one line for each time slot, such as 1|2|3|4.");
  const whole = lines.find(({ cells }) => cells.at(-1) !== "") ?? lines[0];
  const corners = venue.corners ?? Math.ceil(whole.cells.length / venue.arenas);
  const codeOf = readerOfCells(lines, codes);

  return lines.map(({ number, cells: given }) => {
    const hasStrayBar = given.length % corners === 1 && given.at(-1) === "";
    const cells = hasStrayBar ? given.slice(0, -1) : given;
    const refuse = (fault: string): BadRequest => new BadRequest(`Line ${number} of the plan ${fault}`);
    if (cells.length % corners !== 0 || cells.length > corners * venue.arenas) {
      throw refuse(
        `has ${cells.length} corners, but a slot has ${corners} in each of up to ${venue.arenas} arenas. ` +
          "Write - for an empty corner, or set the size of a match and the arenas to suit the plan.",
      );
    }
    const teams = cells.map(codeOf);
    const twice = teams.findIndex((team, index) => team !== null && teams.indexOf(team) < index);
    if (twice >= 0) throw refuse(`has ${cells[twice]} twice. A team can be in one corner at a time.`);

    const games = Array.from({ length: cells.length / corners }, (_, arena) =>
      teams.slice(arena * corners, (arena + 1) * corners),
    );
    const sizes = games.map((game) => game.filter((team) => team !== null).length);
    if (sizes.includes(1) || sizes.every((size) => size === 0)) {
      throw refuse(`leaves a match with fewer than two teams. Use a plan made for ${codes.length} teams.`);
    }
    return games;
  });
}
