import { Count } from "../../competition/facts/fields.ts";
import type { Match } from "../../competition/facts/match.ts";
import type { Source } from "../../draws/source.ts";
import { compareText } from "../../order.ts";
import { attempt, gather } from "./faults.ts";
import { type Field, quoted } from "./field.ts";
import { nameIn, titleIn } from "./fit.ts";
import { cornersIn, gamesIn } from "./league.ts";

/** A game that the organiser wrote out. Its `place` sources name other games by key. */
export interface KnockoutGame extends Pick<Match, "key" | "round" | "name" | "bracket" | "start_time" | "time_slot"> {
  /** Null for a slot with no game. */
  arena: string | null;
  slots: { source: Source; field: Field }[];
  field: Field;
}

interface ListedGames {
  games: KnockoutGame[];
  round_names: Record<string, string>;
}

type Placed = Pick<KnockoutGame, "key" | "round" | "arena" | "start_time" | "time_slot" | "field">;

/** The numbers of a round and of a game or slot in it. */
type Address = readonly [round: number, game: number];

/** A static game or a structured slot. Its two addresses differ only if the file's keys do not count from 0. */
interface Listed {
  written: Address;
  counted: Address;
  field: Field;
}

function keyOf([round, game]: Address, arena?: string | null): string {
  return `round-${round}-${arena === undefined ? `match-${game}` : `slot-${game}-${arena ?? ""}`}`;
}

function seedAt(field: Field, seed: number): Source {
  if (seed < 1) throw field.fault("seeds count from 1.");
  return { kind: "seed", seed };
}

function staticSource(field: Field): Source {
  const text = field.text();
  if (/^S\d+$/.test(text)) return seedAt(field, Number(text.slice(1)));
  const [, round, game, place] = /^(\d)(\d)(\d)$/.exec(text) ?? /^R(\d+)M(\d+)P(\d+)$/.exec(text) ?? [];
  if (place === undefined) {
    throw field.fault(`must be null, a seed such as S7, or a place such as '031' or R0M3P1, but is ${quoted(text)}.`);
  }
  return { kind: "place", match: keyOf([Number(round), Number(game)]), place: Number(place) + 1 };
}

function structuredSource(field: Field): Source {
  const seed = field.find("seed");
  if (seed) return seedAt(seed, seed.integer());
  const count = (key: string): number => field.get(key).integer(Count);
  const match = keyOf([count("round"), count("slot")], nameIn(field.get("arena")));
  return { kind: "place", match, place: count("position") + 1 };
}

function readGames(placed: readonly Placed[], corners: number, sourceIn: (field: Field) => Source): KnockoutGame[] {
  const order = new Map(placed.map(({ key }, index) => [key, index]));
  return gather(placed, (game, index) => {
    if (game.arena === null) return { ...game, name: null, bracket: null, slots: [] };
    return {
      ...game,
      name: titleIn(game.field.find("display_name")),
      bracket: titleIn(game.field.find("bracket")),
      slots: gather(cornersIn(game.field.get("teams"), corners), (field) => {
        const source: Source = field.isNull ? { kind: "empty" } : sourceIn(field);
        if (source.kind === "place" && (order.get(source.match) ?? index) >= index) {
          throw field.fault(
            `names ${quoted(source.match)}, which is not an earlier game. Rounds and games count from 0.`,
          );
        }
        return { source, field };
      }),
    };
  });
}

function listRounds(rounds: Field, contentsOf: (round: Field) => Field): Listed[] {
  return gather(rounds.numbered(), ([number, round], roundIndex) => {
    const contents = contentsOf(round).numbered();
    if (contents.length === 0) round.warn("holds no game, so it does not count when finals and semi-finals are named.");
    return contents.map(
      ([game, field], index): Listed => ({ written: [number, game], counted: [roundIndex, index], field }),
    );
  }).flat();
}

/** References count from 0. Where the keys do not, and counting leads nowhere, the references must mean the keys. */
function readAddressed(
  rounds: Field,
  listed: readonly Listed[],
  read: (addressing: "written" | "counted") => KnockoutGame[],
): KnockoutGame[] {
  if (listed.every(({ written, counted }) => keyOf(written) === keyOf(counted))) return read("written");
  const counted = attempt(() => read("counted"));
  const meaning = counted ? "count them from 0, in order" : "use the numbers as written";
  rounds.warn(`its rounds and games are not numbered 0, 1, 2 and so on. References are taken to ${meaning}.`);
  return counted ?? read("written");
}

function roundNames(rounds: Field): ListedGames["round_names"] {
  const names = gather(rounds.numbered(), ([, round], index) => [index + 1, titleIn(round.find("display_name"))]);
  return Object.fromEntries(names.filter(([, name]) => name !== null));
}

export function readStatic(knockout: Field, corners: number, zone: string): ListedGames {
  const isOlder = !knockout.find("rounds") && knockout.find("matches") !== undefined;
  const rounds = knockout.get(isOlder ? "matches" : "rounds");
  const listed = listRounds(rounds, (round) => (isOlder ? round : round.get("matches")));
  const games = readAddressed(rounds, listed, (addressing) => {
    const placed = gather(listed, ({ field, ...addresses }, time_slot) => ({
      key: keyOf(addresses[addressing]),
      round: addresses.counted[0] + 1,
      time_slot,
      arena: nameIn(field.get("arena")),
      start_time: field.get("start_time").time(zone),
      field,
    }));
    return readGames(placed, corners, staticSource);
  });
  return { games, round_names: isOlder ? {} : roundNames(rounds) };
}

export function readStructured(knockout: Field, corners: number): ListedGames {
  const rounds = knockout.get("rounds");
  const listed = listRounds(rounds, (round) => round.get("match_slots"));
  const games = readAddressed(rounds, listed, (addressing) => {
    const placed = gather(listed, ({ field: slot, ...addresses }, time_slot) => {
      const byArena = gamesIn(slot).sort(([a], [b]) => compareText(a, b));
      return (byArena.length > 0 ? byArena : [[null, slot] as const]).map(([arena, field]): Placed => {
        const [key, round] = [keyOf(addresses[addressing], arena), addresses.counted[0] + 1];
        return { key, round, arena, time_slot, start_time: null, field };
      });
    });
    return readGames(placed.flat(), corners, structuredSource);
  });
  return { games, round_names: roundNames(rounds) };
}
