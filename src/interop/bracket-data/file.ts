import { z } from "zod";
import { type Edition, RegionId } from "../../competition/facts/edition.ts";
import { Name, Time } from "../../competition/facts/fields.ts";
import { MAX_ENTRANTS } from "../../draws/limits.ts";
import { parseOrRefuse } from "../../parse.ts";
import { BadRequest } from "../../refusal.ts";
import { PickPointsInput, readPickPoints } from "../../scoring/pick-points.ts";

/** Deeper than any key of the format. */
const MERGE_DEPTH = 8;

/** The format writes a name that it does not need as blank. */
const OptionalName = z.preprocess(
  (name) => (typeof name === "string" && name.trim() === "" ? null : name),
  Name.nullish(),
);

const Region = z.object({ id: RegionId, name: OptionalName, fullname: OptionalName });

const Tournament = z.object({
  regions: z.array(Region).min(2).max(64),
  teams: z.record(z.string(), z.array(Name).max(MAX_ENTRANTS)),
  order: z.array(z.int()).min(2).max(MAX_ENTRANTS),
  finalRegion: Region.extend({ championshipName: OptionalName }),
  bestOf: z
    .union(
      [z.literal([1, 3, 5, 7, 9]), z.array(Name).min(1).max(9)],
      "must be 1, 3, 5, 7, 9 or a list of up to 9 labels",
    )
    .default(1),
  scoring: z.record(z.string().min(1).max(64), PickPointsInput).default({}),
  locks: Time.nullish(),
  complete: Time.nullish(),
});
type Tournament = z.infer<typeof Tournament>;

export interface BracketData {
  edition: Edition;
  bestOf: number;
  /** By region id, best seed first. */
  teams: Record<string, string[]>;
}

function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** Objects merge key by key and arrays index by index, so a shorter array does not cut the one beneath it. */
function merged(under: unknown, over: unknown, depth = MERGE_DEPTH): unknown {
  if (over === undefined) return under;
  if (depth === 0 || !isContainer(under) || !isContainer(over) || Array.isArray(under) !== Array.isArray(over))
    return over;
  const entries = Object.keys({ ...under, ...over }).map((key) => [key, merged(under[key], over[key], depth - 1)]);
  return Array.isArray(over) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

function isPowerOfTwo(count: number): boolean {
  return Number.isInteger(Math.log2(count));
}

function faultIn({ regions, teams, order, finalRegion }: Tournament): string | undefined {
  const ids = [...regions, finalRegion].map(({ id }) => id);
  const twice = ids.find((id, index) => ids.indexOf(id) < index);
  if (twice) return `regions: the id ${twice} is used twice. Give each region, and finalRegion, its own.`;
  if (!isPowerOfTwo(regions.length)) return `regions: there must be 2, 4, 8… of them, not ${regions.length}.`;
  if (!isPowerOfTwo(order.length)) return `order: it must list 2, 4, 8, 16… seeds, not ${order.length}.`;
  if (regions.length * order.length > MAX_ENTRANTS) return `teams: a draw takes at most ${MAX_ENTRANTS}.`;
  const missing = order.findIndex((_, index) => !order.includes(index + 1)) + 1;
  if (missing) return `order: the seed ${missing} is missing. List each of 1 to ${order.length} once.`;
  const stranger = Object.keys(teams).find((id) => !regions.some((region) => region.id === id));
  if (stranger !== undefined)
    return `teams.${stranger}: there is no such region. Add it to regions, or correct its id.`;
  const uneven = regions.find(({ id }) => teams[id]?.length !== order.length);
  return (
    uneven && `teams.${uneven.id}: list ${order.length} teams, as order does, not ${teams[uneven.id]?.length ?? 0}.`
  );
}

function named({ id, name, fullname }: z.infer<typeof Region>, fallback: string): Edition["regions"][number] {
  return { id, name: name ?? fullname ?? fallback, fullname: fullname ?? name ?? fallback };
}

/** Reads a sport's defaults with one year's file over them. `subject` names the two files. */
export function readBracketData(defaults: unknown, year: unknown, subject: string): BracketData {
  const tournament = parseOrRefuse(Tournament, merged(defaults, year), subject);
  const fault = faultIn(tournament);
  if (fault) throw new BadRequest(`${subject} is not valid. ${fault}`);

  const { regions, teams, order, finalRegion, bestOf, scoring, locks = null, complete = null } = tournament;
  const extent = { rounds: Math.log2(regions.length * order.length), seeds: order.length, hasLengths: bestOf !== 1 };
  const systems = Object.entries(scoring).map(([name, points]) => [
    name,
    readPickPoints(points, extent, `${subject} is not valid. scoring.${name}`),
  ]);
  const edition = {
    regions: regions.map((region) => named(region, `Region ${region.id}`)),
    order,
    final: { ...named(finalRegion, "Final"), championship_name: finalRegion.championshipName ?? null },
    endings: Array.isArray(bestOf) ? bestOf : [],
    scoring: Object.fromEntries(systems),
    locks,
    complete,
  };
  return { edition, teams, bestOf: Array.isArray(bestOf) ? 1 : bestOf };
}
