import { Medal } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import type { Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import { useChoice } from "../kit/choice.ts";
import { Picker, Search } from "../kit/fields.tsx";
import { Badge, Empty } from "../kit/surfaces.tsx";
import { type Column, Table } from "../kit/table.tsx";
import { folded, sentence } from "../kit/words.ts";
import { AWARD_COLUMNS, type Award, numbered } from "./awards.tsx";
import { dayOf, type Policy, periodOf, useSelection } from "./policy.ts";

type Row = Schemas["RankingRow"];

const ANY = { event_type: "All events", gender: "All genders", age: "All ages" } as const;
const NOT_YET = "A draw pays its points once it is over, and they count from the competition's last day.";

function useSearch<Named extends { name: string }>(rows: readonly Named[]): [found: Named[], control: ReactNode] {
  const [text, setText] = useState("");
  const found = rows.filter(({ name }) => folded(name).includes(folded(text)));
  return [found, <Search key="search" label="Find a name" value={text} onChange={setText} />];
}

function Category({ name, values }: { name: keyof typeof ANY; values: string[] }): ReactNode {
  const [value, choose] = useChoice(name);
  if (values.length < 2 && !value) return null;
  const options = values.map((each) => [each, sentence(each)] as const);
  return <Picker label={sentence(name)} value={value} options={[["", ANY[name]], ...options]} onChange={choose} />;
}

export function PointsList({ policy: { slug } }: { policy: Policy }): ReactNode {
  const query = useSelection();
  const list = useRead("GET /rankings/{policy}/list", { params: { policy: slug }, query });
  const [rows, search] = useSearch(list.rankings);
  const nameOf = ({ team_id, name, below_minimum }: Row): ReactNode => (
    <>
      <Link href={`/rankings/${slug}/${team_id}?${new URLSearchParams(query)}`}>
        <bdi>{name}</bdi>
      </Link>{" "}
      {below_minimum && <Badge>Too few results</Badge>}
    </>
  );
  const buckets = list.buckets.map(
    (name, index): Column<Row> => ({
      title: `${name} points`,
      kind: "minor number",
      cell: (row) => row.buckets[index],
    }),
  );
  return (
    <div className="section">
      <div className="heading">
        <p className="hint">{periodOf(list)}</p>
        <div className="row">
          {(["event_type", "gender", "age"] as const).map((name) => (
            <Category key={name} name={name} values={list.categories[name]} />
          ))}
          {search}
        </div>
      </div>
      {list.rankings.length === 0 ? (
        <Empty icon={Medal} title="Nobody has points yet" hint={NOT_YET} />
      ) : (
        <Table
          label="Rankings"
          rows={rows}
          keyOf={({ team_id }) => team_id}
          columns={[
            { title: "Rank", kind: "number", cell: ({ rank }) => <b>{rank}</b> },
            { title: "Name", kind: "main", cell: nameOf },
            { title: "Results", kind: "minor number", cell: ({ results }) => results },
            ...(buckets.length > 1 ? buckets : []),
            { title: "Points", kind: "number", cell: ({ points }) => <b>{points}</b> },
          ]}
        />
      )}
    </div>
  );
}

export function RatingsList({ policy: { slug } }: { policy: Policy }): ReactNode {
  const { as_of } = useSelection();
  const { scale, ratings } = useRead("GET /rankings/{policy}/ratings", { params: { policy: slug }, query: { as_of } });
  const [rows, search] = useSearch(ratings);
  if (ratings.length === 0) return <Empty icon={Medal} title="Nobody has played a rated match yet" />;
  return (
    <div className="section">
      <div className="heading">
        <p className="hint">
          On the {scale === "elo" ? "Elo" : scale.toUpperCase()} scale{scale === "wtn" && ", where lower is better"}.
        </p>
        {search}
      </div>
      <Table
        label="Ratings"
        rows={rows}
        keyOf={({ team_id }) => team_id}
        columns={[
          { title: "Rank", kind: "number", cell: ({ rank }) => <b>{rank}</b> },
          { title: "Name", kind: "main", cell: ({ name }) => <bdi>{name}</bdi> },
          { title: "Won", kind: "minor number", cell: ({ won }) => won },
          { title: "Lost", kind: "minor number", cell: ({ lost }) => lost },
          { title: "Began at", kind: "minor number", cell: ({ start }) => start },
          { title: "Rating", kind: "number", cell: ({ rating }) => <b>{rating}</b> },
        ]}
      />
    </div>
  );
}

function Awards({ policy, competition }: { policy: string; competition: string }): ReactNode {
  const { awards } = useRead("GET /rankings/{policy}/points", { params: { policy }, query: { competition } });
  if (awards.length === 0) return <Empty icon={Medal} title="It has paid no points yet" hint={NOT_YET} />;
  return (
    <Table<{ award: Award; number: number }>
      label="Points"
      rows={numbered(awards.map((award) => ({ award })))}
      keyOf={({ number }) => number}
      columns={[
        { title: "Name", kind: "main", cell: ({ award }) => <bdi>{award.name}</bdi> },
        ...AWARD_COLUMNS,
        { title: "Points", kind: "number", cell: ({ award }) => <b>{award.points}</b> },
      ]}
    />
  );
}

export function CompetitionPoints({ policy: { slug } }: { policy: Policy }): ReactNode {
  const first = { params: { policy: slug }, query: { limit: 1 } };
  const list = useRead("GET /rankings/{policy}/list", first);
  const [latest] = useRead("GET /rankings/{policy}/points", first).awards;
  const [wanted, choose] = useChoice("competition");
  const competitions = list.competitions.toReversed();
  const shown = competitions.find((each) => each.slug === (wanted || latest?.competition)) ?? competitions[0];
  if (!shown) return <Empty icon={Medal} title="No competition counts yet" />;
  const options = competitions.map((each) => [each.slug, each.name] as const);
  return (
    <div className="section">
      <div className="heading">
        <p className="hint">
          {[shown.name, shown.level && `level ${shown.level}`, dayOf(shown.end_date)].filter(Boolean).join(" · ")}
        </p>
        <Picker label="Competition" value={shown.slug} options={options} onChange={choose} />
      </div>
      <Awards policy={slug} competition={shown.slug} />
    </div>
  );
}
