import type { Rules } from "./rules.ts";
import { type Play, playAt, type Score } from "./score.ts";
import { calledPoints, type STAKES, scoreboardOf, stakeFor } from "./scoreboard.ts";
import { SIDES } from "./sets.ts";

/** A score as it is shown. The server's answers and the umpire's pad both get theirs from here. */
export interface Board {
  scoreboard: string;
  sets: { games: number[]; tiebreak?: number[] }[];
  current?: {
    kind: Play["kind"];
    games: number[];
    points?: string[];
    minutes?: number;
    stakes: ((typeof STAKES)[number] | null)[];
  };
  server?: string;
  second_server?: boolean;
}

interface Showing {
  teams: readonly string[];
  /** Points can still be added. */
  isOpen: boolean;
  reversed?: boolean;
}

export function boardOf(rules: Rules, score: Score, { teams, isOpen, reversed = false }: Showing): Board {
  const face = <Item>(pair: readonly Item[]): Item[] => (reversed ? pair.toReversed() : [...pair]);
  const cutShort = !isOpen && score.games.some(Boolean) ? [{ games: score.games }] : [];
  const sets = [...score.sets, ...cutShort].map(({ games, tiebreak }: Score["sets"][number]) => ({
    games: face(games),
    tiebreak: tiebreak && face(tiebreak),
  }));
  const played = { sets, scoreboard: scoreboardOf(rules, score, reversed) };
  if (!isOpen) return played;

  const { kind, rule } = playAt(rules, score);
  return {
    ...played,
    current: {
      kind,
      games: face(score.games),
      points: kind === "plain" ? undefined : face(calledPoints(rules, score)),
      minutes: rule.kind === "timed" && !score.overtime ? rule.minutes : undefined,
      stakes: face(SIDES.map((side) => stakeFor(rules, score, side) ?? null)),
    },
    server: rules.serve === "none" ? undefined : teams[score.serve.side],
    second_server: rules.serve === "side-out-doubles" ? score.serve.second : undefined,
  };
}
