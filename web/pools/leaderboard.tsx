import { Users } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import type { Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import { Badge, Empty, Notice } from "../kit/surfaces.tsx";
import { type Column, Table } from "../kit/table.tsx";
import { keysFor, money, type Pool, points, predictionPath } from "./pool.ts";

type Row = Schemas["LeaderboardRow"];

export function PlayerLink({ pool, id, name }: { pool: Pool; id: string; name: string }): ReactNode {
  return (
    <>
      <Link href={predictionPath(pool, id)}>{name}</Link> {id in keysFor(pool) && <Badge tone="accent">You</Badge>}
    </>
  );
}

function Champion({ champion }: Pick<Row, "champion">): ReactNode {
  if (!champion || champion.alive) return champion?.name;
  return (
    <span className="hint">
      <s>{champion.name}</s>
      <span className="unseen"> (out)</span>
    </span>
  );
}

export function Leaderboard({ pool }: { pool: Pool }): ReactNode {
  const { leaderboard, hidden } = useRead("GET /pools/{pool}/leaderboard", { params: { pool: pool.slug } });
  if (leaderboard.length === 0) return <Empty icon={Users} title="Nobody has entered yet" />;
  // Where the organiser entered everybody afterwards, the mark would tell nobody apart.
  const marksLate = leaderboard.some(({ late }) => !late);
  const player: Column<Row> = {
    title: "Player",
    kind: "main",
    cell: ({ id, name, late }) => (
      <>
        <PlayerLink pool={pool} id={id} name={name} /> {late && marksLate && <Badge tone="warn">Late</Badge>}
      </>
    ),
  };
  const rounds = (leaderboard[0]?.round_points ?? []).flatMap((_, round): Column<Row>[] =>
    leaderboard.some(({ round_points }) => round_points?.[round])
      ? [{ title: `R${round + 1}`, kind: "minor number", cell: (row) => points(row.round_points?.[round] ?? 0) }]
      : [],
  );
  const ranked: (Column<Row> | false)[] = [
    { title: "Rank", kind: "number", cell: ({ rank }) => <b>{rank}</b> },
    player,
    { title: "Champion", kind: "minor", cell: ({ champion }) => <Champion champion={champion} /> },
    ...rounds,
    pool.tiebreak_question !== null && { title: "Guess", kind: "number", cell: ({ tiebreak }) => tiebreak },
    { title: "Score", kind: "number", cell: ({ score }) => <b>{points(score)}</b> },
    { title: "Max", kind: pool.fee > 0 ? "minor number" : "number", cell: ({ max_possible }) => points(max_possible) },
    pool.fee > 0 && {
      title: "Payout",
      kind: "number",
      cell: ({ payout }) => (payout ? money(pool, payout) : ""),
    },
  ];
  return (
    <>
      {hidden && <Notice>Everybody's picks stay hidden until the pool locks.</Notice>}
      <div className="stack pool-leaders">
        <Table label="Leaderboard" rows={leaderboard} keyOf={({ id }) => id} columns={hidden ? [player] : ranked} />
      </div>
    </>
  );
}
