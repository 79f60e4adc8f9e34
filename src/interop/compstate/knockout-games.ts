import { Count, Name } from "../../competition/facts/fields.ts";
import type { Match } from "../../competition/facts/match.ts";
import type { Source } from "../../draws/source.ts";
import { compareText } from "../../order.ts";
import { gather } from "./faults.ts";
import { type Field, quoted } from "./field.ts";
import { cornersIn } from "./league.ts";

/** A game that the organiser wrote out. Its `place` sources name other games by key. */
export interface KnockoutGame extends Pick<Match, "key" | "round" | "name" | "bracket" | "start_time" | "time_slot"> {
  arena: string;
  slots: { source: Source; field: Field }[];
  field: Field;
}

interface ListedGames {
  games: KnockoutGame[];
  round_names: Record<string, string>;
}

type Placed = Pick<KnockoutGame, "key" | "round" | "arena" | "start_time" | "time_slot" | "field">;

function keyOf(round: number, game: number, arena?: string): string {
  return `round-${round}-${arena === undefined ? `match-${game}` : `slot-${game}-${arena}`}`;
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
  return { kind: "place", match: keyOf(Number(round), Number(game)), place: Number(place) + 1 };
}

function structuredSource(field: Field): Source {
  const seed = field.find("seed");
  if (seed) return seedAt(seed, seed.integer());
  const count = (key: string): number => field.get(key).integer(Count);
  const match = keyOf(count("round"), count("slot"), field.get("arena").text());
  return { kind: "place", match, place: count("position") + 1 };
}

function nameIn(field: Field, key: string): string | null {
  const name = field.optional(key);
  return name?.text().trim() ? name.text(Name) : null;
}

function readGames(placed: readonly Placed[], corners: number, sourceIn: (field: Field) => Source): KnockoutGame[] {
  const order = new Map(placed.map(({ key }, index) => [key, index]));
  return gather(placed, (game, index) => ({
    ...game,
    name: nameIn(game.field, "display_name"),
    bracket: nameIn(game.field, "bracket"),
    slots: gather(cornersIn(game.field.get("teams"), corners), (field) => {
      const source: Source = field.isNull ? { kind: "empty" } : sourceIn(field);
      if (source.kind === "place" && (order.get(source.match) ?? index) >= index) {
        throw field.fault(
          `names ${quoted(source.match)}, which is not an earlier game. Rounds and games count from 0.`,
        );
      }
      return { source, field };
    }),
  }));
}

function roundNames(rounds: readonly [number, Field][]): ListedGames["round_names"] {
  const names = gather(rounds, ([, round], index) => [index + 1, nameIn(round, "display_name")]);
  return Object.fromEntries(names.filter(([, name]) => name !== null));
}

export function readStatic(knockout: Field, corners: number): ListedGames {
  const isOlder = !knockout.find("rounds") && knockout.find("matches") !== undefined;
  const rounds = knockout.get(isOlder ? "matches" : "rounds").numbered();
  const listed = gather(rounds, ([number, round], index) =>
    (isOlder ? round : round.get("matches"))
      .numbered()
      .map(([game, field]) => ({ key: keyOf(number, game), round: index + 1, field })),
  ).flat();
  const placed = gather(listed, (game, time_slot) => ({
    ...game,
    time_slot,
    arena: game.field.get("arena").text(Name),
    start_time: game.field.get("start_time").time(),
  }));
  return { games: readGames(placed, corners, staticSource), round_names: isOlder ? {} : roundNames(rounds) };
}

export function readStructured(knockout: Field, corners: number): ListedGames {
  const rounds = knockout.get("rounds").numbered();
  const slots = gather(rounds, ([number, round], index) =>
    round
      .get("match_slots")
      .numbered()
      .map(([slot, field]) => ({ number, slot, round: index + 1, field })),
  ).flat();
  const placed = gather(slots, ({ number, slot, round, field }, time_slot) => {
    const games = field.entries((key) => key.text(Name)).sort(([a], [b]) => compareText(a, b));
    if (games.length === 0) throw field.fault("must hold a game in at least one arena.");
    return games.map(([arena, game]): Placed => {
      return {
        key: game.check(Name, keyOf(number, slot, arena)),
        round,
        arena,
        time_slot,
        start_time: null,
        field: game,
      };
    });
  }).flat();
  return { games: readGames(placed, corners, structuredSource), round_names: roundNames(rounds) };
}
