import "../draw/draw.css";
import { Network } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { Entrant, useEntries } from "../../competition/entrants.tsx";
import { codesIn, type Match } from "../../competition/matches.ts";
import { type Stage, useStageChoice } from "../../competition/stages.tsx";
import { useWallClock } from "../../competition/times.ts";
import { useVenue } from "../../competition/venue.ts";
import { useChoice } from "../../kit/choice.ts";
import { Search } from "../../kit/fields.tsx";
import { Empty, Page } from "../../kit/surfaces.tsx";
import { Table } from "../../kit/table.tsx";
import { count, folded } from "../../kit/words.ts";
import { realMatches, useStageMatches } from "../draw/field.ts";
import { FORMATS } from "../draw/formats.tsx";
import { isListed } from "./match-fields.tsx";
import { AddMatch, ChangeMatch, DeleteMatch } from "./match-forms.tsx";

const STATUSES: Partial<Record<Match["status"], string>> = {
  done: "Played",
  live: "Under way",
  cancelled: "Cancelled",
  skipped: "A bye",
};

function Summary({ match }: { match: Match }): ReactNode {
  const [clock, { arenaName }] = [useWallClock(), useVenue()];
  const { display_name, teams, slots, times, arena, status, best_of, weight } = match;
  const about = [
    times && clock.when(times.slot.start),
    arenaName(arena),
    best_of && `Best of ${best_of}`,
    weight !== undefined && `Points × ${weight}`,
    STATUSES[status],
  ];
  return (
    <>
      <b>{display_name}</b>
      <div className="opponents">
        {[...teams.entries()].map(
          ([corner, code]) => code && <Entrant key={corner} code={code} awaited={slots?.[corner]?.label} />,
        )}
      </div>
      <p className="hint">{about.filter(Boolean).join(" · ")}</p>
    </>
  );
}

function StageMatches({ stage, picker }: { stage: Stage; picker: ReactNode }): ReactNode {
  const [entries, [text, setText], all] = [useEntries(), useChoice("q"), useStageMatches(stage)];
  // A bye that was paired can be given to somebody else.
  const showsByes = FORMATS[stage.format].matches === "paired";
  const namesIn = (match: Match): string[] => codesIn(match).map((code) => entries.get(code)?.name ?? code);
  const matches = all
    .filter(({ status, parent }) => status !== "skipped" || (showsByes && !parent))
    .filter((match) => [match.display_name, ...namesIn(match)].some((name) => folded(name).includes(folded(text))));
  const total = `${count(realMatches(all).length, "match", "matches")} in ${stage.name}.`;
  return (
    <Page
      title="Matches"
      hint={isListed(stage) ? total : `${total} Its draw says who meets whom.`}
      actions={
        <>
          {picker}
          <Search label="Find a team or match" value={text} onChange={setText} />
          <AddMatch stage={stage} />
        </>
      }
    >
      {matches.length === 0 ? (
        <p className="empty slim hint">{all.length > 0 ? "No match fits that." : "No matches yet."}</p>
      ) : (
        <Table
          label="Matches"
          rows={matches}
          keyOf={({ id }) => id}
          columns={[
            { title: "Match", kind: "main", cell: (match) => <Summary match={match} /> },
            {
              title: "Actions",
              kind: "actions",
              cell: (match) => (
                <>
                  <ChangeMatch {...{ stage, match }} />
                  <DeleteMatch {...{ stage, match }} />
                </>
              ),
            },
          ]}
        />
      )}
    </Page>
  );
}

/** A stage's matches one by one, to add, change or delete. */
export function Matches(): ReactNode {
  const [stage, picker] = useStageChoice();
  if (stage) return <StageMatches stage={stage} picker={picker} />;
  return (
    <Page title="Matches">
      <Empty icon={Network} title="No draw yet">
        <Link className="button primary" href="/desk/draw">
          Make the draw
        </Link>
      </Empty>
    </Page>
  );
}
