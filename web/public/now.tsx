import "./public.css";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useNow } from "../api/clock.ts";
import { useRead } from "../api/reads.ts";
import { GivenAwards } from "../awards/award-list.tsx";
import { MatchCards } from "../competition/match-card.tsx";
import { nowAndNext, useMatches } from "../competition/matches.ts";
import { type Stage, stageUnderWay, useStageName } from "../competition/stages.tsx";
import { Badge, Page, Section } from "../kit/surfaces.tsx";
import { Table } from "../kit/table.tsx";
import { duration } from "../kit/words.ts";
import { NoDraw } from "./no-draw.tsx";
import { standingColumns } from "./standings.tsx";
import { Winners } from "./winners.tsx";

const FEW = 4;
const LEADERS = 8;

function Leaders({ stage }: { stage: Stage }): ReactNode {
  const { standings } = useRead("GET /standings", { query: { stage: stage.id } });
  return (
    <Section title={useStageName()(stage)} actions={<Link href={`/standings?stage=${stage.slug}`}>All standings</Link>}>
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
      <Winners />
      <GivenAwards title="Awards" />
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
