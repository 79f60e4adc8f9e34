import "./public.css";
import { Trophy } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useNow } from "../api/clock.ts";
import { useRead } from "../api/reads.ts";
import { Entrant } from "../competition/entrants.tsx";
import { MatchCards } from "../competition/match-card.tsx";
import { nowAndNext, useMatches } from "../competition/matches.ts";
import { type Stage, stageUnderWay } from "../competition/stages.tsx";
import { Badge, Page, Section } from "../kit/surfaces.tsx";
import { Table } from "../kit/table.tsx";
import { duration } from "../kit/words.ts";
import { NoDraw } from "./no-draw.tsx";
import { standingColumns } from "./standings.tsx";

const FEW = 4;
const LEADERS = 8;

function Winners({ stage }: { stage: Stage }): ReactNode {
  const { winners } = stage;
  if (winners.length === 0 || winners.length > FEW) return null;
  return (
    <div className="winners tone-warn">
      <Trophy />
      <div>
        <p>{stage.name} won by</p>
        {winners.map((code) => (
          <Entrant key={code} code={code} linked />
        ))}
      </div>
    </div>
  );
}

function Leaders({ stage }: { stage: Stage }): ReactNode {
  const { standings } = useRead("GET /standings", { query: { stage: stage.id } });
  return (
    <Section title={stage.name} actions={<Link href={`/standings?stage=${stage.slug}`}>All standings</Link>}>
      <Table
        label="Leaders"
        rows={standings.slice(0, LEADERS).map((row) => ({ ...row, group_place: undefined }))}
        keyOf={({ code }) => code}
        columns={standingColumns(standings, stage).filter(({ kind }) => !kind?.includes("minor"))}
      />
    </Section>
  );
}

export function Now(): ReactNode {
  const { delay } = useRead("GET /current");
  const { stages } = useRead("GET /stages");
  const everyMatch = useMatches();
  const { on, next, done } = nowAndNext(everyMatch, useNow());
  const stage = stageUnderWay(stages);
  const lateness = delay !== 0 && (
    <Badge tone="warn">
      Running {duration(delay)} {delay > 0 ? "late" : "early"}
    </Badge>
  );
  const lists = { "On now": on, "Up next": next, "Latest results": done };
  return (
    <Page title="Now and next" actions={lateness}>
      {stage && <Winners stage={stage} />}
      {stage || everyMatch.length > 0 ? (
        <div className={stage && "split"}>
          <div className="page">
            {Object.entries(lists).map(
              ([title, matches]) =>
                matches.length > 0 && (
                  <Section key={title} title={title}>
                    <MatchCards matches={matches} first={matches === on ? 48 : FEW} />
                  </Section>
                ),
            )}
          </div>
          {stage && <Leaders stage={stage} />}
        </div>
      ) : (
        <NoDraw />
      )}
    </Page>
  );
}
