import { clearResults, type ResultInput, recordResults } from "../../competition/actions/results.ts";
import { matchesOf } from "../../competition/derive/stage-matches.ts";
import type { Draft } from "../../competition/draft.ts";
import { sceneOf } from "../../competition/views/scene.ts";
import { candidatesIn, type Game, loserOf, type Wins } from "../bracket.ts";
import { type Knockout, knockoutOf, winsNeeded } from "../knockout.ts";
import { writeBracket } from "../strings/notation.ts";
import { refuseGame } from "../strings/part-reader.ts";
import { readBracket } from "../strings/read.ts";

/** A result that says at least what the string does is kept, with its scores. */
function stands(game: Game, results: Wins, wanted: Wins): boolean {
  const [result, win] = [results.get(game), wanted.get(game)];
  if (result?.team !== win?.team || (win?.length !== undefined && win.length !== result?.length)) return false;
  const [now, then] = [candidatesIn(game, results), candidatesIn(game, wanted)];
  return now.length === then.length && now.every((team, side) => team === then[side]);
}

function reportOf({ stage, edition }: Knockout, game: Game, wins: Wins): ResultInput | undefined {
  const [win, loser] = [wins.get(game), loserOf(game, wins)];
  if (!win) return undefined;
  const { team, length } = win;
  if (!loser || loser.key === loser.line || team.key === team.line) {
    throw refuseGame(game, `${team.name} cannot have won before both sides are known. Decide the games before it.`);
  }
  const { best_of = 1 } = stage.options;
  if (length === undefined) return { winner: team.code };
  if (best_of === 1) return { winner: team.code, sheet: { ending: edition?.endings[length - 1] } };
  return { scores: { [team.code]: winsNeeded(best_of), [loser.code]: length - winsNeeded(best_of) } };
}

/** Makes a knockout's results those of a bracket string. The string speaks for every game, so X clears a result. */
export function setResults(draft: Draft, stageKey: string | undefined, text: string): void {
  const knockout = knockoutOf(sceneOf(draft.facts, "admin"), stageKey);
  const { stage, bracket, play } = knockout;
  // Results of which only some have a length can be written in a way that cannot be read back.
  if (text === writeBracket(bracket, play.results)) return;
  const wanted = readBracket(bracket, text);
  const changed = bracket.games.filter((game) => !stands(game, play.results, wanted));
  const rounds = Array.from({ length: bracket.rounds }, () => new Map<string, ResultInput>());
  for (const game of changed) {
    const report = reportOf(knockout, game, wanted);
    if (report) rounds[game.round - 1]?.set(game.id, report);
  }

  // The games of an open series stay, if the string only goes on to say who won it.
  const goesOn = (game: Game): boolean =>
    !play.over.has(game) && candidatesIn(game, play.results).every((team) => candidatesIn(game, wanted).includes(team));
  const outdated = new Set(changed.filter((game) => !goesOn(game)).map(({ id }) => id));
  const cleared = matchesOf(draft.facts, stage.id)
    .filter(({ id, parent_id }) => outdated.has(parent_id ?? id) && draft.facts.results.get(id))
    .map(({ id }) => id);
  clearResults(draft, cleared);
  for (const round of rounds) recordResults(draft, round);
}
