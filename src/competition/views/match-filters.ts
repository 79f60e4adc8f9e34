import { MATCH_STATUSES } from "../../draws/resolve.ts";
import { entriesIn } from "../../draws/source.ts";
import { compareText } from "../../order.ts";
import { BadRequest } from "../../refusal.ts";
import { lacksOffset, readMoment } from "../../schedule/moment.ts";
import { sideFinder } from "../derive/people.ts";
import type { SeatedMatch } from "../derive/stage-progress.ts";
import { entriesByCode, findStage, stagesIn } from "../lookup.ts";
import { type Offsets, offsetsFor } from "./match-times.ts";
import { MatchType } from "./matches.ts";
import type { Scene } from "./scene.ts";

type Test = (match: SeatedMatch) => boolean;

interface Filter {
  description: string;
  /** `refuse` ends the request, naming the parameter and its value. */
  read(text: string, scene: Scene, refuse: (advice: string) => never): Test;
}

/** As Python reads one: a sign, leading zeros, surrounding spaces and underscores between digits are allowed. */
export function readInteger(text: string): number | undefined {
  return /^\s*[+-]?\d+(_\d+)*\s*$/.test(text) ? Number(text.replaceAll("_", "")) : undefined;
}

function readInstant(text: string, refuse: (advice: string) => never): number {
  if (text.includes(" ")) refuse("A time holds no space: a + must be sent as %2B.");
  if (lacksOffset(text)) refuse("A time needs an offset, such as Z or %2B01:00.");
  return readMoment(text)?.ms ?? refuse("Give a time such as 2030-06-01T10:00:00Z.");
}

/** Takes `x`, `a..b`, `a..` or `..b`, with both bounds included. */
function ranged<Value>(
  description: string,
  operand: (text: string, refuse: (advice: string) => never) => Value,
  compare: (a: Value, b: Value) => number,
  valueIn: (match: SeatedMatch, scene: Scene) => Value | null,
): Filter {
  return {
    description: `${description}: x, a..b, a.. or ..b.`,
    read(text, scene, refuse): Test {
      const parts = text.split("..");
      if (parts.length > 2 || text === "..") refuse("Give x, a..b, a.. or ..b.");
      const bounds = parts.map((part) => (part === "" && parts.length > 1 ? undefined : operand(part, refuse)));
      const [low, high] = [bounds[0], bounds.at(-1)];
      if (low !== undefined && high !== undefined && compare(low, high) > 0) refuse("The range ends before it starts.");
      return (match) => {
        const value = valueIn(match, scene);
        if (value === null) return false;
        return (low === undefined || compare(low, value) <= 0) && (high === undefined || compare(value, high) <= 0);
      };
    },
  };
}

const subtract = (a: number, b: number): number => a - b;

function numbered(description: string, valueIn: (match: SeatedMatch) => number): Filter {
  return ranged(description, (text, refuse) => readInteger(text) ?? refuse("Give a whole number."), subtract, valueIn);
}

function timed(offset: (offsets: Offsets) => number): Filter {
  return ranged(
    "A time with an offset",
    readInstant,
    subtract,
    (seated, { facts }) => seated.start && seated.start.ms + offset(offsetsFor(facts, seated)),
  );
}

function oneOf(choices: readonly string[], valueIn: (match: SeatedMatch) => string): Filter {
  const description = `One of ${choices.join(", ")}.`;
  return {
    description,
    read: (text, _, refuse) => (choices.includes(text) ? (match) => valueIn(match) === text : refuse(description)),
  };
}

/** In the order in which their faults are reported. */
export const MATCH_FILTERS: Record<string, Filter> = {
  type: oneOf(MatchType.options, ({ type }) => type),
  arena: ranged("An arena's name", String, compareText, ({ arena }) => arena),
  num: numbered("A match number", ({ num }) => num),
  game_start_time: timed(({ gameStart }) => gameStart),
  game_end_time: timed(({ gameEnd }) => gameEnd),
  slot_start_time: timed(() => 0),
  slot_end_time: timed(({ slotEnd }) => slotEnd),
  status: oneOf(MATCH_STATUSES, ({ status }) => status),
  round: numbered("A round of its stage, from 1", ({ match }) => match.round),
  stage: {
    description: "A stage's id or slug.",
    read(text, { facts }, refuse): Test {
      const { id } = findStage(facts, text) ?? refuse("GET /stages lists the stages.");
      return ({ match }) => match.stage_id === id;
    },
  },
  division: {
    description: "A division's slug.",
    read(text, { facts }): Test {
      const ids = new Set(stagesIn(facts, text).map(({ id }) => id));
      return ({ match }) => ids.has(match.stage_id ?? "");
    },
  },
  team: {
    description: "An entry's code.",
    read(text, { facts }): Test {
      const id = entriesByCode(facts).get(text)?.id ?? "";
      return ({ seats }) => entriesIn(seats).includes(id);
    },
  },
  person: {
    description: "An entry's code. Also finds that person in other divisions, and in their pairs and squads.",
    read(text, { facts }): Test {
      const entry = entriesByCode(facts).get(text);
      const sideIn = entry && sideFinder(facts, entry);
      return (seated) => sideIn?.(seated) !== undefined;
    },
  },
};

export function filterMatches(scene: Scene, query: Record<string, string | undefined>): SeatedMatch[] {
  const tests = Object.entries(MATCH_FILTERS).flatMap(([name, filter]) => {
    const text = query[name];
    if (text === undefined) return [];
    return filter.read(text, scene, (advice) => {
      throw new BadRequest(`${name}: cannot use '${text.slice(0, 100)}'. ${advice}`);
    });
  });
  return scene.progress.matches.filter((match) => tests.every((test) => test(match)));
}
