import { Award as Rosette } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import { Entrant } from "../competition/entrants.tsx";
import { isTitleWon } from "../competition/stages.tsx";
import { Empty, Page, Section } from "../kit/surfaces.tsx";
import { awardTitle, COMPUTED_AWARDS, useHasAwards } from "./awards.ts";

interface Award {
  name: string;
  teams: readonly string[];
}

function AwardCards({ title, awards }: { title: string; awards: readonly Award[] }): ReactNode {
  const won = awards.filter(({ teams }) => teams.length > 0);
  if (won.length === 0) return null;
  return (
    <Section title={title}>
      <ul className="grid">
        {won.map(({ name, teams }) => (
          <li key={name} className="card tile award">
            <span className="avatar">
              <Rosette />
            </span>
            <div>
              <p className="hint">{awardTitle(name)}</p>
              {teams.map((code) => (
                <Entrant key={code} code={code} linked />
              ))}
            </div>
          </li>
        ))}
      </ul>
    </Section>
  );
}

export function GivenAwards({ title }: { title: string }): ReactNode {
  return <AwardCards title={title} awards={useRead("GET /awards/given").awards} />;
}

/** The server names whoever leads the rookies at any moment, so they are shown only once the title has been won. */
function Podium({ division, title }: { division: string; title: string }): ReactNode {
  const { awards } = useRead("GET /awards", { query: { division } });
  const given = useRead("GET /awards/given").awards;
  const computed = [...COMPUTED_AWARDS.keys()]
    .map((name) => ({ name, teams: awards[name] ?? [] }))
    .filter(({ name, teams }) => !given.some((own) => own.name === name && isInstead(own, teams)));
  return <AwardCards title={title} awards={computed} />;
}

/** An award given to nobody withholds the computed one in every division. */
function isInstead(given: Award, shown: readonly string[]): boolean {
  return given.teams.every((code) => shown.includes(code));
}

export function Podiums(): ReactNode {
  const [{ stages }, { divisions }] = [useRead("GET /stages"), useRead("GET /divisions")];
  const decided = new Set(stages.filter(isTitleWon).map(({ division }) => division));
  const titleOf = (division: string): string => divisions.find(({ slug }) => slug === division)?.name ?? "Podium";
  return [...decided].map((division) => <Podium key={division} division={division} title={titleOf(division)} />);
}

export function Awards(): ReactNode {
  return (
    <Page title="Awards">
      {!useHasAwards() && <Empty icon={Rosette} title="No awards yet" hint="They appear here as they are decided." />}
      <Podiums />
      <GivenAwards title="Given by the organisers" />
    </Page>
  );
}
