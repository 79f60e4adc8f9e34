import type { ReactNode } from "react";
import { Section } from "../kit/surfaces.tsx";
import { Table } from "../kit/table.tsx";
import { money, type Pool, points, useDraw } from "./pool.ts";

export function Rules({ pool }: { pool: Pool }): ReactNode {
  const { per_pick, per_round, per_seed, bonus } = pool.points ?? {};
  const rounds = [...new Set(useDraw(pool).games.map(({ round }) => round - 1))];
  const seeds = [...(per_seed?.[0] ?? [0]).keys()];
  const worth = (round: number, seed: number): string =>
    points(per_pick ?? per_round?.[round] ?? per_seed?.[round]?.[seed] ?? null) + (bonus ? ` + ${bonus[round]}` : "");
  const bonusRule = bonus ? " The second number is a bonus for the right opponent and length too." : "";
  return (
    <>
      <Section title="Points" hint={`A pick is right when its team wins that game, whoever it plays.${bonusRule}`}>
        <Table
          label="Points"
          rows={seeds}
          keyOf={(seed) => seed}
          columns={[
            { title: "Winner", kind: "main", cell: (seed) => (per_seed ? `Seed ${seed + 1}` : "Any team") },
            ...rounds.map((round) => ({
              title: `Round ${round + 1}`,
              kind: "number" as const,
              cell: (seed: number) => worth(round, seed),
            })),
          ]}
        />
      </Section>
      {pool.tiebreak_question !== null && (
        <Section title="Tiebreak" hint="On equal scores, the nearer guess ranks higher.">
          <p>
            {pool.tiebreak_question} <b>{pool.tiebreak_answer}</b>
          </p>
        </Section>
      )}
      {pool.fee > 0 && (
        <Section
          title="Prizes"
          hint={`Each prediction costs ${money(pool, pool.fee)}. Those who are level share the places that they cover.`}
        >
          <Table
            label="Prizes"
            rows={pool.prizes.map((prize, index) => ({ ...prize, index }))}
            keyOf={({ index }) => index}
            columns={[
              { title: "Place", kind: "main", cell: ({ place }) => (place === "last" ? "Last" : place) },
              { title: "Prize", kind: "number", cell: ({ amount }) => money(pool, amount) },
            ]}
          />
        </Section>
      )}
    </>
  );
}
