import { useRead } from "../api/reads.ts";
import type { Match } from "./matches.ts";

interface Venue {
  /** Undefined when there is only one arena, which needs no naming. */
  arenaName(name: string | null): string | undefined;
  /** An alliance's name is usually its colour. */
  cornerColour(match: Match, corner: number): string | undefined;
}

export function useVenue(): Venue {
  const { arenas } = useRead("GET /arenas");
  const { corners } = useRead("GET /corners");
  return {
    arenaName: (name) => (name !== null && Object.keys(arenas).length > 1 ? arenas[name]?.display_name : undefined),
    cornerColour: ({ sides, teams }, corner) =>
      sides?.find((side) => side.teams.includes(teams[corner] ?? ""))?.name ?? corners[corner]?.colour ?? undefined,
  };
}
