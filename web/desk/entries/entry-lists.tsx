import type { ReactNode } from "react";
import { useRead } from "../../api/reads.ts";
import { Entrant, type Entry } from "../../competition/entrants.tsx";
import { useChoice } from "../../kit/choice.ts";
import { Search } from "../../kit/fields.tsx";
import { Badge, Section } from "../../kit/surfaces.tsx";
import { Table } from "../../kit/table.tsx";
import { count, folded, sentence } from "../../kit/words.ts";
import { EditEntry } from "./edit-entry.tsx";
import type { Division } from "./eligibility.tsx";
import { BringBack, DeleteEntry, Promote, Withdraw } from "./entry-actions.tsx";
import { AddMembers, EditMembers, type Kind } from "./members.tsx";
import { isLoose, isPlaced } from "./statuses.ts";

const LONG_LIST = 20;

/** Says whether an entry answers to what is typed in the box, which a short list does not need. */
export function useEntrySearch(size: number): [matches: (entry: Entry) => boolean, box: ReactNode] {
  const [text, setText] = useChoice("q");
  const matches = ({ name, code, members }: Entry): boolean =>
    folded([name, code, ...members.map((member) => member.name)].join(" ")).includes(folded(text));
  return [
    matches,
    (size > LONG_LIST || text) && <Search key="q" label="Find an entry" value={text} onChange={setText} />,
  ];
}

function kindsFor(division: Division | undefined): Kind[] {
  if (!division) return ["pair", "squad"];
  if (division.entrants !== "singles") return [division.entrants === "pairs" ? "pair" : "squad"];
  return division.eligibility.entrants ? ["player"] : ["player", "pair", "squad"];
}

function Name({ entry: { code, name, status, members }, usual }: { entry: Entry; usual?: string }): ReactNode {
  const players = members.map((member) => member.name);
  return (
    <>
      <Entrant code={code} linked /> {usual && status !== usual && <Badge>{sentence(status)}</Badge>}
      {players.length > 0 && players.join(" / ") !== name && <p className="hint">{players.join(", ")}</p>}
    </>
  );
}

interface ListOptions {
  /** The heading of a column that counts the rows. */
  number?: string;
  /** The status that goes without saying. Any other is shown. */
  usual?: Entry["status"];
  action?(entry: Entry): ReactNode;
}

interface EntryListsProps {
  division: Division | undefined;
  entries: readonly Entry[];
  isDrawn: boolean;
}

/** A division's entries, and under them those who are waiting or have left. */
export function EntryLists({ division, entries, isDrawn }: EntryListsProps): ReactNode {
  const [matches, search] = useEntrySearch(entries.length);
  const hasTies = useRead("GET /stages").stages.some(
    (stage) => stage.division === entries[0]?.division && stage.tie_format,
  );
  const placed = entries.filter(isPlaced);
  const withStatus = (...statuses: Entry["status"][]): Entry[] =>
    entries.filter(({ status }) => statuses.includes(status));
  const alternates = withStatus("alternate");
  const takesMembers = (entry: Entry): boolean =>
    entry.members.length > 0 || (isPlaced(entry) && (hasTies || (division?.entrants ?? "singles") !== "singles"));

  function table(label: string, rows: readonly Entry[], { number, usual, action }: ListOptions = {}): ReactNode {
    const numbers = new Map(rows.map((entry, index) => [entry, index + 1]));
    return (
      <Table
        label={label}
        rows={rows.filter(matches)}
        keyOf={({ id }) => id}
        columns={[
          number !== undefined && { title: number, kind: "minor number", cell: (entry) => numbers.get(entry) },
          { title: "Name", kind: "main", cell: (entry) => <Name {...{ entry, usual }} /> },
          { title: "Code", kind: "minor", cell: ({ code }) => <span className="hint">{code}</span> },
          {
            title: "Actions",
            kind: "actions",
            cell: (entry) => (
              <>
                {takesMembers(entry) && <EditMembers entry={entry} />}
                <EditEntry entry={entry} />
                {action?.(entry)}
                <DeleteEntry entry={entry} />
              </>
            ),
          },
        ]}
      />
    );
  }

  function aside(title: string, rows: readonly Entry[], options?: ListOptions): ReactNode {
    return rows.length > 0 && <Section title={title}>{table(title, rows, options)}</Section>;
  }

  const adders = kindsFor(division).map((kind) => <AddMembers key={kind} {...{ kind, division }} />);
  return (
    <>
      <Section title={count(placed.length, "entry", "entries")} actions={[search, ...adders]}>
        {placed.length === 0 ? (
          <p className="empty slim hint">
            {entries.length === 0 ? "Nobody has entered yet." : "Nobody has a place yet."}
          </p>
        ) : (
          table("Entries", placed, {
            number: "Seed",
            usual: "accepted",
            action: (entry) => <Withdraw {...{ entry, alternates }} />,
          })
        )}
      </Section>
      {aside("Alternates", alternates, {
        number: "In line",
        action: (entry) => <Promote {...{ entry, placed, isDrawn }} />,
      })}
      {aside("Waiting for a pair or squad", entries.filter(isLoose))}
      {aside("Not yet accepted", withStatus("registered", "feed_in"), { usual: "registered" })}
      {aside("Withdrawn", withStatus("withdrawn"), { action: (entry) => <BringBack entry={entry} /> })}
      {aside("Officials", withStatus("official"))}
    </>
  );
}
