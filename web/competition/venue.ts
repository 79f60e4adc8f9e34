import { useRead } from "../api/reads.ts";
import type { Match } from "./matches.ts";

/** An imported arena may have nothing to be shown as, and a name that is only a letter. */
export function arenaTitle({ name, display_name }: { name: string; display_name?: string }): string {
  return display_name?.trim() || (name.length > 2 ? name : `Arena ${name}`);
}

interface Venue {
  /** Undefined when there is only one arena, which needs no naming. */
  arenaName(name: string | null): string | undefined;
  /** An alliance's name is usually its colour. */
  cornerColour(match: Match, corner: number): string | undefined;
  /** Its alliance or its number. Undefined in a match of two at a venue with no corners. */
  cornerName(match: Match, corner: number): string | undefined;
}

function allianceAt({ sides = [] }: Match, corner: number): string | undefined {
  return sides.flatMap(({ name, teams }) => teams.map(() => name))[corner];
}

export function useVenue(): Venue {
  const { arenas } = useRead("GET /arenas");
  const { corners } = useRead("GET /corners");
  return {
    arenaName: (name) =>
      name !== null && Object.keys(arenas).length > 1 ? arenaTitle(arenas[name] ?? { name }) : undefined,
    cornerColour: (match, corner) => allianceAt(match, corner) ?? corners[corner]?.colour ?? undefined,
    cornerName: (match, corner) =>
      allianceAt(match, corner) ?? (corners[corner] || match.teams.length > 2 ? `Corner ${corner}` : undefined),
  };
}
