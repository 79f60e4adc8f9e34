import type { ReactNode } from "react";
import { useEntries } from "../../competition/entrants.tsx";
import type { Stage } from "../../competition/stages.tsx";
import { Notice } from "../../kit/surfaces.tsx";
import { count } from "../../kit/words.ts";

const CLASHES_SHOWN = 5;

function range({ least, most }: { least: number; most: number }, one: string, many?: string): string {
  return `${least === most ? "" : `${least} to `}${count(most, one, many)}`;
}

/** How well a league is planned, and whom a draw could not keep apart. */
export function DrawReport({ stage: { figures, clashes = [] } }: { stage: Stage }): ReactNode {
  const entries = useEntries();
  const named = clashes
    .slice(0, CLASHES_SHOWN)
    .map((clash) => clash.entries.map((code) => entries.get(code)?.name ?? code).join(" and "));
  const others = clashes.length > named.length ? `; and ${clashes.length - named.length} more` : "";
  return (
    <>
      {figures && figures.appearances.most > 0 && (
        <p className="hint">
          {`Each team plays ${range(figures.appearances, "match", "matches")} against ${range(figures.opponents, "opponent")}.`}
        </p>
      )}
      {named.length > 0 && (
        <Notice tone="warn">{`These could not be kept apart: ${named.join("; ")}${others}.`}</Notice>
      )}
    </>
  );
}
