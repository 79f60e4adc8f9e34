import { Download, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { MOUNT } from "../api/mount.ts";
import { useRead } from "../api/reads.ts";
import { Byes } from "../competition/byes.tsx";
import { MatchCards } from "../competition/match-card.tsx";
import { useFilteredMatches } from "../competition/match-filters.tsx";
import { groupBy, isOver, type Match, useMatches } from "../competition/matches.ts";
import { useStageName } from "../competition/stages.tsx";
import { dayName, useWallClock } from "../competition/times.ts";
import { useChoice } from "../kit/choice.ts";
import { Tabs } from "../kit/fields.tsx";
import { Empty, Page, Section } from "../kit/surfaces.tsx";
import { NoDraw } from "./no-draw.tsx";

const VIEWS = [
  ["coming", "To play"],
  ["played", "Played"],
  ["all", "All"],
] as const;

export function Schedule(): ReactNode {
  const [filtered, filters, passes] = useFilteredMatches({ withCancelled: true });
  const all = useMatches();
  const { periods } = useRead("GET /periods");
  const { stages } = useRead("GET /stages");
  const [clock, stageName] = [useWallClock(), useStageName()];
  const [chosen, setView] = useChoice("show");
  const view = chosen || (all.every(({ status }) => status === "done") ? "all" : "coming");
  const matches = filtered.filter((match) => view === "all" || isOver(match) === (view === "played"));

  function headingOf({ num, times, stage, booking }: Match): string {
    if (booking?.date) return dayName(booking.date);
    const own = stages.find(({ id }) => id === stage);
    if (!times) return own ? stageName(own) : "Other matches";
    const period = periods.find(({ matches: span }) => span && span.first_num <= num && num <= span.last_num);
    return [clock.day(times.slot.start), period?.description].filter(Boolean).join(" · ");
  }

  const download = (
    <a className="button" href={`${MOUNT}/schedule.csv`} download>
      <Download /> CSV
    </a>
  );
  if (all.length === 0) {
    return (
      <Page title="Schedule">
        <NoDraw />
      </Page>
    );
  }
  return (
    <Page title="Schedule" hint={periods.length > 0 && `Times are in ${clock.zone}.`} actions={download}>
      <div className="row">
        <Tabs label="Show" value={view} options={VIEWS} onChange={setView} />
        {filters}
      </div>
      {matches.length === 0 && <Empty icon={SearchX} title="No matches here" hint="Try another filter." />}
      {groupBy(matches, headingOf).map(([heading, group]) => (
        <Section key={heading} title={heading}>
          <MatchCards matches={group} />
        </Section>
      ))}
      <Byes where={passes} />
    </Page>
  );
}
