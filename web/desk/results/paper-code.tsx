import type { ReactNode } from "react";
import { useEntries } from "../../competition/entrants.tsx";
import type { Match } from "../../competition/matches.ts";

/** An arena's paper sheets go by code, and two long names can look alike once they are cut short. */
export function PaperCode({ match, code }: { match: Match; code: string }): ReactNode {
  const name = useEntries().get(code)?.name;
  if (match.teams.length <= 2 || name === code) return null;
  return (
    <span className="paper-code" aria-hidden>
      {code}
    </span>
  );
}
