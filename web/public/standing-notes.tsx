import "./standing-notes.css";
import type { ReactNode } from "react";
import type { Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import { useEntries } from "../competition/entrants.tsx";
import type { Stage } from "../competition/stages.tsx";
import { type TieBreak, tieBreakInWords } from "../competition/tie-breaks.ts";
import { Badge } from "../kit/surfaces.tsx";

type Standing = Schemas["Standing"];

/** That an entrant has withdrawn, or where it goes next. */
export function StandingMark({ row }: { row: Standing }): ReactNode {
  const next = useRead("GET /stages").stages.find(({ slug }) => slug === row.qualifies_for)?.name;
  if (row.withdrawn) return <Badge>Withdrawn</Badge>;
  if (next === undefined) return null;
  if (row.qualification === "tied") return <Badge tone="warn">Level for {next}</Badge>;
  if (row.qualification === "provisional") return <Badge tone="accent">On course for {next}</Badge>;
  return <Badge tone="good">Through to {next}</Badge>;
}

interface TieBreakNotesProps {
  /** Those to explain, in the order shown. */
  rows: readonly Standing[];
  standings: readonly Standing[];
  stage: Stage;
  /** For a screen that cannot scroll: only this many, from the top. */
  most?: number;
}

/** Why each of these is ahead of the next on as many points. Between groups, only where it decides who goes on. */
export function TieBreakNotes({ rows, standings, stage, most }: TieBreakNotesProps): ReactNode {
  const entries = useEntries();
  const byCode = new Map(standings.map((row) => [row.code, row]));
  const note = ({ code, name }: Standing, tieBreak: TieBreak, group?: string): ReactNode => (
    <li key={`${code} ${tieBreak.ahead_of}`}>
      <bdi>{name}</bdi> is ahead of <bdi>{entries.get(tieBreak.ahead_of)?.name}</bdi>
      {group && ` (${group})`} on {tieBreakInWords(tieBreak, stage)}.
    </li>
  );
  const notes = rows.flatMap((row, index) => {
    const { tie_break: within, tie_break_across_groups: across } = row;
    const isLastOfLevel = rows[index + 1]?.tie_break?.ahead_of !== within?.ahead_of;
    const rival = across && byCode.get(across.ahead_of);
    return [
      ...(within && isLastOfLevel ? [note(row, within)] : []),
      ...(across && rival?.qualifies_for !== row.qualifies_for ? [note(row, across, rival?.group)] : []),
    ];
  });
  return (
    notes.length > 0 && (
      <ul className="tie-break-notes" aria-label="Tie-breaks">
        {notes.slice(0, most)}
      </ul>
    )
  );
}
