import type { Draft } from "../competition/draft.ts";
import type { Bracket, Side } from "./bracket.ts";
import { restorePicks, type StoredPicks } from "./picks.ts";
import { type Pool, readPredictions } from "./rows.ts";

/** Undefined for a stage that has gone, where no pick counts. */
interface Redraw {
  before: Bracket | undefined;
  after: Bracket | undefined;
}

function isSameSide(a: Side, b: Side | undefined): boolean {
  if (a.kind === "game") return b?.kind === "game" && a.game.id === b.game.id;
  return b?.kind === "team" && a.team.key === b.team.key && a.team.line === b.team.line;
}

function isSameDraw(before: Bracket, after: Bracket): boolean {
  return (
    String(before.lengths) === String(after.lengths) &&
    before.games.every(({ id, sides }, index) => {
      const game = after.games[index];
      return game?.id === id && sides.every((side, at) => isSameSide(side, game.sides[at]));
    })
  );
}

/** A pick that keeps its winner but loses its length has lost its bonus, and counts too. */
function voidedIn(picks: StoredPicks, before: Bracket, after: Bracket | undefined): number {
  const kept = new Map([...(after ? restorePicks(after, picks) : [])].map(([{ id }, win]) => [id, win]));
  return [...restorePicks(before, picks)].filter(
    ([{ id }, { length }]) => !kept.has(id) || (length !== undefined && kept.get(id)?.length !== length),
  ).length;
}

function counted(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

/** Tells the sender and the log of picks that a change of draw has voided. Says whether there were any. */
export async function reportVoidedPicks(draft: Draft, pool: Pool, { before, after }: Redraw): Promise<boolean> {
  if (!before || (after && isSameDraw(before, after))) return false;
  const predictions = (await readPredictions(draft.change.db, { pool_id: pool.id }))
    .map(({ id, name, picks }) => ({ id, name, picks: voidedIn(picks, before, after) }))
    .filter(({ picks }) => picks > 0);
  if (predictions.length === 0) return false;
  const picks = predictions.reduce((total, prediction) => total + prediction.picks, 0);
  const extent = `${counted(picks, "pick")} in ${counted(predictions.length, "prediction")}`;
  const cause = after ? "its draw has changed" : "it no longer has a knockout to pick";
  const summary = `Voided ${extent} of the pool ${pool.name}, because ${cause}.`;
  draft.announce("pool.picks_voided", summary, { pool: pool.slug, picks, predictions });
  draft.change.notices.push(summary);
  return true;
}
