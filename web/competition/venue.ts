import { useRead } from "../api/reads.ts";

interface Venue {
  /** Undefined when there is only one arena, which needs no naming. */
  arenaName(name: string | null): string | undefined;
  cornerColour(corner: number): string | undefined;
}

export function useVenue(): Venue {
  const { arenas } = useRead("GET /arenas");
  const { corners } = useRead("GET /corners");
  return {
    arenaName: (name) => (name !== null && Object.keys(arenas).length > 1 ? arenas[name]?.display_name : undefined),
    cornerColour: (corner) => corners[corner]?.colour ?? undefined,
  };
}
