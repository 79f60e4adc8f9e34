import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import { Section } from "../kit/surfaces.tsx";
import { Table } from "../kit/table.tsx";
import { Entrant } from "./entrants.tsx";
import { codesIn, isBye, type Match } from "./matches.ts";
import { useStageName } from "./stages.tsx";

/** Who sits a round out. Byes are in no list of matches, since nobody turns up for one. */
export function Byes({ where }: { where(match: Match): boolean }): ReactNode {
  const [{ matches }, { stages }, stageName] = [useRead("GET /matches"), useRead("GET /stages"), useStageName()];
  const byes = matches.filter((match) => isBye(match) && where(match));
  if (byes.length === 0) return null;

  function roundOf({ stage: id, round, bracket }: Match): string {
    const stage = stages.find((each) => each.id === id);
    const own = matches.filter((match) => match.stage === id && match.bracket === bracket);
    const number = new Set(own.map((match) => match.round).filter((other) => other <= round)).size;
    const part = stage?.brackets?.find(({ name }) => name === bracket)?.display_name ?? bracket;
    const isParted = stage && stage.bracket_names.length > 1;
    return [stage && stageName(stage), isParted && part, `Round ${number}`].filter(Boolean).join(" · ");
  }

  return (
    <Section title="Byes">
      <Table
        label="Byes"
        rows={byes}
        keyOf={({ id }) => id}
        columns={[
          {
            title: "Team",
            kind: "main",
            cell: (match) => (
              <>
                <Entrant code={codesIn(match)[0] ?? ""} linked />
                <p className="hint">{roundOf(match)}</p>
              </>
            ),
          },
        ]}
      />
    </Section>
  );
}
