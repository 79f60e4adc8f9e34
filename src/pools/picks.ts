import { z } from "zod";
import { BadRequest } from "../refusal.ts";
import { type Bracket, candidatesIn, type Game, type Win, type Wins, whoPlays } from "./bracket.ts";
import { refuseGame } from "./strings/part-reader.ts";

const Winner = z.string().max(64).describe("An entry's code.");
const Choice = z.strictObject({
  winner: Winner,
  length: z.int().nullish().describe("How many games the series takes."),
});

export const PicksInput = z
  .union([
    z.record(z.string().max(64), z.union([Winner, Choice])),
    z.array(Choice.extend({ match: z.string().max(64) })),
  ])
  .describe("The winner of each game, by its match's id.");
export type PicksInput = z.infer<typeof PicksInput>;

/** By match id: the team's key, and perhaps a length. */
export const StoredPicks = z.record(z.string(), z.union([z.tuple([z.string()]), z.tuple([z.string(), z.int()])]));
export type StoredPicks = z.infer<typeof StoredPicks>;

export function requireComplete(bracket: Bracket, wins: Wins): Wins {
  const game = bracket.games.find((each) => !wins.has(each));
  if (game) throw refuseGame(game, `the pick is missing. ${whoPlays(game, wins, ({ code }) => code)}`);
  return wins;
}

function byMatch(input: PicksInput): Map<string, z.infer<typeof Choice>> {
  const listed = Array.isArray(input)
    ? input
    : Object.entries(input).map(([match, pick]) => ({
        match,
        ...(typeof pick === "string" ? { winner: pick } : pick),
      }));
  const choices = new Map<string, z.infer<typeof Choice>>();
  for (const { match, ...choice } of listed) {
    if (choices.has(match)) throw new BadRequest(`picks: the match ${match} is picked twice.`);
    choices.set(match, choice);
  }
  return choices;
}

/** Reads picks by match. One for a bye is passed over. */
export function readPicks(bracket: Bracket, byes: ReadonlySet<string>, input: PicksInput): Wins {
  const choices = byMatch(input);
  const ids = new Set(bracket.games.map(({ id }) => id));
  const stranger = [...choices.keys()].find((id) => !ids.has(id) && !byes.has(id));
  if (stranger !== undefined)
    throw new BadRequest({
      message: `picks: ${stranger} is no game of this pool.`,
      forPrograms: "GET /pools/{pool}/games lists them.",
    });

  const wins = new Map<Game, Win>();
  for (const game of bracket.games) {
    const choice = choices.get(game.id);
    if (!choice) break;
    const { winner, length } = choice;
    const team = candidatesIn(game, wins).find(({ code }) => code === winner);
    if (!team) throw refuseGame(game, `${winner} cannot win this game. ${whoPlays(game, wins, ({ code }) => code)}`);
    if (typeof length === "number" && !bracket.lengths.includes(length)) {
      const remedy = bracket.lengths.length > 0 ? `Choose from ${bracket.lengths.join(", ")}.` : "Leave it out.";
      throw refuseGame(game, `it cannot have the length ${length}. ${remedy}`);
    }
    wins.set(game, typeof length === "number" ? { team, length } : { team });
  }
  return requireComplete(bracket, wins);
}

export function storePicks(wins: Wins): StoredPicks {
  return Object.fromEntries(
    [...wins].map(([{ id }, { team, length }]) => [id, length === undefined ? [team.key] : [team.key, length]]),
  );
}

/**
 * Stored picks on the draw as it is now. If it has changed since, a pick is dropped whose team no longer reaches that
 * game. One that named a line before anybody held it goes to whoever holds it now.
 */
export function restorePicks({ games, lengths }: Bracket, stored: StoredPicks): Wins {
  const wins = new Map<Game, Win>();
  for (const game of games) {
    const [key, length] = stored[game.id] ?? [];
    const team = candidatesIn(game, wins).find((each) => key === each.key || key === each.line);
    if (team) wins.set(game, length !== undefined && lengths.includes(length) ? { team, length } : { team });
  }
  return wins;
}
