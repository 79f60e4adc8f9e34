import { gather } from "./faults.ts";
import type { Field } from "./field.ts";
import { nameIn } from "./fit.ts";
import type { Folder } from "./folder.ts";
import type { Teams } from "./teams.ts";

export interface LeagueGame {
  num: number;
  /** Null for a slot with no game. */
  arena: string | null;
  /** By corner; null for an empty one. They are checked once it is known whether the game is scheduled. */
  teams: (string | null)[];
  field: Field;
}

/** A game's list of teams, which has one item for each corner. */
export function cornersIn(list: Field, corners: number): Field[] {
  const items = list.items();
  if (items.length === corners) return items;
  throw list.fault(`lists ${items.length} teams, but arenas.yaml has ${corners} corners. Write null for an empty one.`);
}

/** A slot's games, by arena. A slot with none still takes its number and its time. */
export function gamesIn(slot: Field): [arena: string, game: Field][] {
  const games = slot.entries(nameIn);
  if (games.length === 0) slot.warn("has no game in any arena, so it is shown as a cancelled match.");
  return games;
}

export function readLeague(folder: Folder, teams: Teams, corners: number): LeagueGame[] {
  const slots = folder.yaml("league.yaml").get("matches").numbered();
  const gap = slots.findIndex(([num], index) => num !== index);
  if (slots[gap]) throw slots[gap][1].fault(`match numbers must run from 0 with no gaps, so this should be ${gap}.`);

  const teamAt = (corner: Field): string | null => (corner.isNull && !teams.has(corner.text()) ? null : corner.text());
  return gather(slots, ([num, slot]): LeagueGame[] => {
    const games = gamesIn(slot);
    if (games.length === 0) return [{ num, arena: null, teams: [], field: slot }];
    return gather(games, ([arena, field]) => ({ num, arena, teams: cornersIn(field, corners).map(teamAt), field }));
  }).flat();
}
