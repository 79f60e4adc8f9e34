import { boardOf } from "../../src/scoring/board.ts";
import { replay, scoreAfter } from "../../src/scoring/replay.ts";
import { rulesFrom } from "../../src/scoring/rules.ts";
import { isMatchOver, leaderOf, matchScore } from "../../src/scoring/sets.ts";
import type { Score } from "./board.tsx";
import type { Log } from "./taps.ts";

/** What the server will answer once it has this log, by the server's own rules. `known` is its last answer. */
export function localScore(known: Score, { entries, undone }: Log): Score {
  const counts = { entries: entries.length, undone: undone.length };
  if (known.overruled || known.entries + entries.length === 0) return { ...known, ...counts };

  const { match, teams, match_format, serve_rule, point_cap, unit } = known;
  const rules = rulesFrom({ match_format, serve_rule, point_cap: point_cap ?? 0 });
  const score = scoreAfter(replay(rules, entries));
  const isOpen = !isMatchOver(rules, score.sets);
  const board = boardOf(rules, score, { teams, isOpen });
  const shown = { match, teams, match_format, serve_rule, point_cap, unit, overruled: false, ...counts, ...board };
  if (isOpen) return { ...shown, status: entries.length > 0 ? "live" : "ready", outcome: known.outcome };
  const winner = leaderOf(matchScore(rules, score.sets));
  return { ...shown, status: "done", winner: winner === undefined ? undefined : teams[winner] };
}
