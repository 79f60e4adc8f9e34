import { useRead } from "../api/reads.ts";
import { isTitleWon } from "../competition/stages.tsx";
import { sentence } from "../kit/words.ts";

/** Those that the server works out, unless one of the same name is given. */
export const COMPUTED_AWARDS = new Map([
  ["first", "First place"],
  ["second", "Second place"],
  ["third", "Third place"],
  ["rookie", "Best rookie"],
]);

/** An imported award has a key for its name, such as `robot-and-team-image`. A typed name stays as it was typed. */
export function awardTitle(name: string): string {
  return COMPUTED_AWARDS.get(name) ?? (/^[a-z_-]+$/.test(name) ? sentence(name) : name);
}

/** The name under which an award with this title replaces the computed one. */
export function awardName(title: string): string {
  return [...COMPUTED_AWARDS].find(([, own]) => own.toLowerCase() === title.toLowerCase())?.[0] ?? title;
}

export function useHasAwards(): boolean {
  const given = useRead("GET /awards/given").awards;
  const { stages } = useRead("GET /stages");
  return given.some(({ teams }) => teams.length > 0) || stages.some(isTitleWon);
}
