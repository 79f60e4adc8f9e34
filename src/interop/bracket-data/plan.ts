import { newCompetition } from "../../competition/actions/competitions.ts";
import type { Incoming } from "../../competition/actions/import.ts";
import { MAIN_DIVISION } from "../../competition/facts/division.ts";
import type { Edition } from "../../competition/facts/edition.ts";
import { type Entry, newEntry } from "../../competition/facts/entry.ts";
import { type Facts, factsOf } from "../../competition/facts/facts.ts";
import { derivedId } from "../../competition/facts/fields.ts";
import type { Match } from "../../competition/facts/match.ts";
import type { Stage } from "../../competition/facts/stage.ts";
import { withDraw } from "../../competition/redraw.ts";
import { standardOrder } from "../../draws/standard-order.ts";
import type { BracketData } from "./file.ts";

interface Provenance {
  /** Where the year's file is. */
  path: string;
  /** Such as "ncaam 2016". */
  name: string;
  now: string;
}

/**
 * In the seed order that makes the standard draw come out as the file's. Ids and codes go by region and seed, so
 * picks survive the renaming of a line that was waiting for a play-in game.
 */
function entriesOf({ edition, teams }: BracketData, competitionId: string, now: string): Entry[] {
  const lines = edition.regions.flatMap(({ id }) => edition.order.map((seed) => ({ region: id, seed })));
  const overall = standardOrder(lines.length);
  const entries = lines.map(({ region, seed }, line) => {
    const code = `${region}${seed}`;
    const id = derivedId(competitionId, "entry", code);
    const [position, name] = [(overall[line] ?? 0) - 1, teams[region]?.[seed - 1] ?? code];
    return newEntry({ id, position, team_id: id, code, name, attributes: { region, seed } }, now);
  });
  return entries.sort((a, b) => a.position - b.position);
}

/** The name of the match at an index, from 0, in its round. */
function nameOf({ regions, order, final }: Edition, round: number, index: number, noun: string): string {
  const perRegion = order.length / 2 ** round;
  const region = regions[Math.floor(index / perRegion)];
  if (perRegion >= 1) return `${region?.name} round ${round}, ${noun} ${(index % perRegion) + 1}`;
  const inRound = regions.length * perRegion;
  if (inRound === 1) return final.championship_name ?? final.fullname;
  return `${final.name}${inRound > 2 ? ` round ${round}` : ""}, ${noun} ${index + 1}`;
}

function named({ edition, bestOf }: BracketData, matches: readonly Match[]): Match[] {
  const counts = new Map<number, number>();
  return matches.map((match) => {
    const index = counts.get(match.round) ?? 0;
    counts.set(match.round, index + 1);
    return { ...match, name: nameOf(edition, match.round, index, bestOf > 1 ? "series" : "game").slice(0, 300) };
  });
}

function build(data: BracketData, { name, now }: Provenance, id: string): Facts {
  const entries = entriesOf(data, id, now);
  const stage: Stage = {
    id: derivedId(id, "stage"),
    position: 0,
    slug: "knockout",
    name: "Knockout",
    division: MAIN_DIVISION,
    format: "single-elimination",
    intake: { kind: "entries", entries: entries.map((entry) => entry.id) },
    size: entries.length,
    options: { edition: data.edition, ...(data.bestOf > 1 && { best_of: data.bestOf }) },
  };
  const drawn = withDraw(factsOf(newCompetition({ id, slug: "", name }, now), { entries }), stage, now);
  return { ...drawn, matches: drawn.matches.with(named(data, drawn.matches.all)) };
}

export function planImport(data: BracketData, provenance: Provenance): Incoming {
  return {
    source: `bracket-data:${provenance.path}`,
    slug: provenance.name,
    build: (id) => build(data, provenance, id),
  };
}
