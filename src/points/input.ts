import { z } from "zod";
import { Code, Time } from "../competition/facts/fields.ts";
import { parseOrRefuse } from "../parse.ts";
import { BadRequest } from "../refusal.ts";
import { Labels, LogEntry, PointFields, StartFields } from "../scoring/replay.ts";
import { Pair, SetScore, SIDES, type Side } from "../scoring/sets.ts";
import { resultLabel } from "../scoring/statistics.ts";

export const EntryKind = z.enum(["point", "game", "set", "end_period", "start"]);

const Fields = z.strictObject({
  winner: Code.describe("Who won the point or game."),
  server: Code.describe("Who serves, where that is not who is due. The rotation carries on from them."),
  ...Labels.shape,
  result: Labels.shape.result.describe(
    "Such as ace, double_fault, winner, forced_error or unforced_error, which the statistics count.",
  ),
  time: Time.describe("When it was played. By default, now."),
  ...PointFields.shape,
  ...StartFields.shape,
  sets: z
    .array(z.union([Pair, SetScore]))
    .max(99)
    .describe("For a start: the finished sets, top slot first."),
  games: Pair.describe("A whole set's score, or for a start that of the set being played."),
  tiebreak: Pair.describe("The points of a whole set's tiebreak."),
  boundary: z.boolean().describe("Fixes the score after it, so that edits to earlier entries change nothing later."),
});

export const NewEntry = Fields.extend({ kind: EntryKind.describe("By default, a point.") })
  .partial()
  .meta({ example: { winner: "ASH", result: "ace" } });
export type NewEntry = z.infer<typeof NewEntry>;

const { server, result, rally, notes } = Fields.shape;

export const EntryPatch = Fields.extend({
  server: server.nullable(),
  result: result.nullable(),
  rally: rally.nullable(),
  notes: notes.nullable(),
})
  .partial()
  .meta({ example: { winner: "BAY" } });
export type EntryPatch = z.infer<typeof EntryPatch>;

function sideOf(teams: readonly string[], field: string, code: string): Side {
  const side = SIDES.find((each) => teams[each] === code);
  if (side === undefined) throw new BadRequest(`${field}: ${code} is not playing. Choose ${teams.join(" or ")}.`);
  return side;
}

/** An entry with the scorer's fields laid over it. Null takes a field away. */
export function withFields(
  base: Partial<LogEntry> & Pick<LogEntry, "kind">,
  patch: Omit<EntryPatch, "boundary">,
  teams: readonly string[],
): LogEntry {
  const { winner, server, result, sets } = patch;
  const merged = {
    ...base,
    ...patch,
    ...(winner && { winner: sideOf(teams, "winner", winner) }),
    ...(server && { server: sideOf(teams, "server", server) }),
    ...(result && { result: resultLabel(result) }),
    ...(sets && { sets: sets.map((set) => (Array.isArray(set) ? { games: set } : set)) }),
  };
  if ((base.kind === "point" || base.kind === "game") && !("winner" in merged)) {
    throw new BadRequest(`winner: say who won the ${base.kind}, ${teams.join(" or ")}.`);
  }
  const given = Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== null));
  const entry = parseOrRefuse(LogEntry, given, `The ${base.kind}`);
  const stray = Object.keys(given).find((field) => !(field in entry));
  if (stray)
    throw new BadRequest(`${stray}: an entry of the kind ${base.kind} has none. Leave it out, or give a kind.`);
  return entry;
}
