import { ArrowLeft } from "lucide-react";
import type { ReactNode } from "react";
import { Link, useParams } from "wouter";
import { useRead } from "../api/reads.ts";
import { Badge, Page, Section, Stats } from "../kit/surfaces.tsx";
import { Table } from "../kit/table.tsx";
import { AWARD_COLUMNS, type Award, numbered } from "./awards.tsx";
import { dayOf, periodOf, useSelection } from "./policy.ts";

interface Result {
  award: Award;
  value: number;
  reason?: keyof typeof REASONS;
}

const REASONS = { best_of: "Not among the best", level_limit: "Over its level's limit" };

function Results({ label, results }: { label: string; results: Result[] }): ReactNode {
  const competitionOf = ({ award, reason }: Result): ReactNode => (
    <>
      <a href={`/ui/competitions/${award.competition}/teams/${award.entry}`}>
        <bdi>{award.competition_name}</bdi>
      </a>{" "}
      {reason && <Badge>{REASONS[reason]}</Badge>}
    </>
  );
  return (
    <Table<Result & { number: number }>
      label={label}
      rows={numbered(results)}
      keyOf={({ number }) => number}
      columns={[
        { title: "Competition", kind: "main", cell: competitionOf },
        { title: "Ended", kind: "minor", cell: ({ award }) => dayOf(award.date) },
        ...AWARD_COLUMNS,
        { title: "Points", kind: "number", cell: ({ value, reason }) => (reason ? <s>{value}</s> : <b>{value}</b>) },
      ]}
    />
  );
}

export function Breakdown(): ReactNode {
  const { policy = "", team = "" } = useParams();
  const query = useSelection();
  const breakdown = useRead("GET /rankings/{policy}/list/{team}", { params: { policy, team }, query });
  const { name, rank, points, buckets, expired } = breakdown;
  const back = (
    <Link className="button" href={`/rankings?${new URLSearchParams({ policy, ...query })}`}>
      <ArrowLeft /> The whole list
    </Link>
  );
  return (
    <Page title={<bdi>{name}</bdi>} hint={periodOf(breakdown)} actions={back}>
      <Stats figures={{ Rank: rank ?? "–", Points: points }} />
      {buckets.map((bucket) => {
        const results = [...bucket.counting, ...bucket.dropped];
        return (
          <Section key={bucket.name} title={`${bucket.name}: ${bucket.points}`}>
            {results.length > 0 ? <Results label={bucket.name} results={results} /> : <p className="hint">None.</p>}
          </Section>
        );
      })}
      {expired.length > 0 && (
        <Section title="Expired" hint="These are too old to count.">
          <Results label="Expired" results={expired.map((award) => ({ award, value: award.points }))} />
        </Section>
      )}
    </Page>
  );
}
