import { CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import type { Remedy, Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import { useChoice } from "../kit/choice.ts";
import { FormButton } from "../kit/dialog.tsx";
import { RemedyLinks } from "../kit/remedies.tsx";
import { Badge, Empty, Page } from "../kit/surfaces.tsx";
import { Table } from "../kit/table.tsx";
import { sentence } from "../kit/words.ts";
import { MakePrivate } from "./entries/make-private.tsx";

const TONES = { error: "bad", warning: "warn", hint: "plain" } as const;

/** By a problem's code, for those that are put right on another page. */
const ELSEWHERE: Record<string, Remedy["action"]> = {
  "hint-period-overlap": "edit_periods",
  "not-enough-time": "edit_periods",
  "period-overrun": "edit_periods",
  "nonexistent-arena": "edit_venue",
  "impossible-slot": "edit_stages",
  "no-matches-scheduled": "edit_stages",
  "teams-without-league-matches": "edit_stages",
  "tie-at-cut": "edit_stages",
  "missing-scores": "enter_results",
  namesakes: "edit_entries",
};

/** Their match is in no timetable, so cannot be opened. */
const STRAY_RESULTS = ["nonexistent-match", "arena-not-for-match"];

function Remedies({ problem: { code, match, attribute } }: { problem: Schemas["Problem"] }): ReactNode {
  const [, openMatch] = useChoice("match");
  const action = ELSEWHERE[code];
  if (attribute !== undefined) return <MakePrivate attribute={attribute} />;
  if (action) return <RemedyLinks remedies={[{ action }]} />;
  if (!match) return null;
  if (!STRAY_RESULTS.includes(code)) {
    return (
      <button type="button" className="button" onClick={() => openMatch(match)}>
        Open match
      </button>
    );
  }
  return (
    <FormButton
      label="Clear result"
      title="Clear a result that has no match"
      submit="Clear result"
      done="Cleared"
      danger
      listsLosses
      onSubmit={(send) => send("DELETE /matches/{id}/result", { params: { id: match } })}
    />
  );
}

export function Warnings(): ReactNode {
  const { problems } = useRead("GET /validation");
  return (
    <Page title="Warnings" hint="Checked again after every change. Each goes away by itself when it is put right.">
      {problems.length === 0 ? (
        <Empty icon={CircleCheck} title="Nothing needs attention" />
      ) : (
        <Table
          label="Warnings"
          rows={problems}
          keyOf={({ message, match }) => `${message} ${match}`}
          columns={[
            { title: "Level", cell: ({ level }) => <Badge tone={TONES[level]}>{sentence(level)}</Badge> },
            { title: "What", kind: "main", cell: ({ message }) => message },
            {
              title: "Actions",
              kind: "actions",
              cell: (problem) => <Remedies problem={problem} />,
            },
          ]}
        />
      )}
    </Page>
  );
}
