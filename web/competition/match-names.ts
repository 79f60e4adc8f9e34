import { useMemo } from "react";
import { useRead } from "../api/reads.ts";
import type { Match } from "./matches.ts";
import { useStageName } from "./stages.tsx";
import { useVenue } from "./venue.ts";

type Named = Pick<Match, "display_name" | "stage" | "arena">;

interface MatchNames {
  /** Its division or its draw, where another has matches that it could be taken for. */
  contextOf(match: Named): string | undefined;
  /** Such as "Women · Final (#6)", for wherever its arena is said beside it. */
  titleOf(match: Named): string;
  /** The same with its arena, since two matches played at once share a number. */
  fullNameOf(match: Named): string;
}

export function useMatchNames(): MatchNames {
  const [{ stages }, { divisions }] = [useRead("GET /stages"), useRead("GET /divisions")];
  const [stageName, { arenaName }] = [useStageName(), useVenue()];

  function contextOf(match: Named): string | undefined {
    const stage = stages.find(({ id }) => id === match.stage);
    if (!stage) return undefined;
    const others = stages.filter((other) => other !== stage);
    if (others.some(({ division, type }) => division === stage.division && type === stage.type))
      return stageName(stage);
    if (others.every(({ division }) => division === stage.division)) return undefined;
    return divisions.find(({ slug }) => slug === stage.division)?.name;
  }

  const titleOf = (match: Named): string => [contextOf(match), match.display_name].filter(Boolean).join(" · ");
  const fullNameOf = (match: Named): string => [titleOf(match), arenaName(match.arena)].filter(Boolean).join(" · ");
  return { contextOf, titleOf, fullNameOf };
}

/** For a list that has only a match's id and name. One that is not in the schedule keeps that name. */
export function useTitleById(): (id: string, name: string) => string {
  const [{ matches }, { titleOf }] = [useRead("GET /matches"), useMatchNames()];
  const byId = useMemo(() => new Map(matches.map((match) => [match.id, match])), [matches]);
  return (id, name) => {
    const match = byId.get(id);
    return match ? titleOf({ ...match, display_name: name }) : name;
  };
}
