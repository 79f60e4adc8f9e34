import { CalendarClock, CalendarPlus, Network, Printer, UserX } from "lucide-react";
import type { ReactNode } from "react";
import { Link, useParams } from "wouter";
import { useNow } from "../api/clock.ts";
import { MOUNT } from "../api/mount.ts";
import { useOptionalRead, useRead } from "../api/reads.ts";
import { type Entry, useEntries } from "../competition/entrants.tsx";
import { MatchCards } from "../competition/match-card.tsx";
import { hasWon, isTimed, type TimedMatch, useMatches } from "../competition/matches.ts";
import { useWallClock } from "../competition/times.ts";
import { Empty, Notice, Page, Section, Stats } from "../kit/surfaces.tsx";
import { sentence } from "../kit/words.ts";
import { Avatar } from "./teams.tsx";

function StagingCall({ matches }: { matches: TimedMatch[] }): ReactNode {
  const [now, clock] = [useNow(5000), useWallClock()];
  const next = matches.find(({ times }) => Date.parse(times.staging.closes) > now);
  if (!next) return null;
  const { opens, closes } = next.times.staging;
  return (
    <Notice tone={Date.parse(opens) <= now ? "warn" : "accent"}>
      {`For ${next.display_name}, be at staging between ${clock.when(opens, now)} and ${clock.time(closes)}.`}
    </Notice>
  );
}

function Profile({ entry }: { entry: Entry }): ReactNode {
  const { code, name, status } = entry;
  const matches = useMatches().filter(({ teams }) => teams.includes(code));
  const stage = useRead("GET /stages").stages.find(({ id }) => id === matches.at(-1)?.stage);
  const standings = useOptionalRead("GET /standings", stage ? { query: { stage: stage.id } } : false).data?.standings;
  const location = Object.values(useRead("GET /locations").locations).find(({ teams }) => teams.includes(code));
  const standing = standings?.find((row) => row.code === code);
  const played = matches.filter((match) => match.status === "done");
  // A team tie or a series is one match, however many it is made of.
  const contests = useRead("GET /matches").matches.filter(
    ({ teams, status, parent }) => teams.includes(code) && status === "done" && !parent,
  );
  const toPlay = matches.filter((match) => match.status !== "done");

  const title = (
    <span className="named">
      <Avatar entry={entry} />
      <bdi>{name}</bdi>
    </span>
  );
  const actions = matches.length > 0 && (
    <>
      {stage && (
        <Link className="button" href={`/bracket?stage=${stage.slug}&team=${code}`}>
          <Network /> Follow in the bracket
        </Link>
      )}
      {matches.some(isTimed) && (
        <a className="button" href={`${MOUNT}/teams/${code}/calendar.ics`}>
          <CalendarPlus /> Calendar
        </a>
      )}
      <a className="button" href={`${MOUNT}/print/teams?team=${code}`} target="_blank" rel="noopener">
        <Printer /> Print
      </a>
    </>
  );
  const about = [code, location?.display_name, entry.rookie && "Rookie", status !== "accepted" && sentence(status)];
  return (
    <Page title={title} hint={about.filter(Boolean).join(" · ")} actions={actions}>
      <StagingCall matches={toPlay.filter(isTimed)} />
      {matches.length > 0 ? (
        <Stats
          figures={{
            ...(stage && {
              [`Place in ${standing?.group ?? stage.name}`]:
                standing?.out === false && !stage.finished
                  ? "Still in"
                  : (standing?.group_place ?? standing?.place ?? "–"),
            }),
            Played: contests.length,
            Won: contests.filter((match) => hasWon(match, code)).length,
            Points: standing?.league_points ?? standing?.points,
          }}
        />
      ) : (
        <Empty icon={CalendarClock} title="No matches yet" hint="They appear here once this team has been drawn." />
      )}
      {Object.entries({ "To play": toPlay, Results: played.toReversed() }).map(
        ([heading, own]) =>
          own.length > 0 && (
            <Section key={heading} title={heading}>
              <MatchCards matches={own} highlight={code} />
            </Section>
          ),
      )}
    </Page>
  );
}

export function Team(): ReactNode {
  const { code = "" } = useParams();
  const entry = useEntries().get(code);
  if (entry) return <Profile entry={entry} />;
  return (
    <Empty icon={UserX} title={`No team has the code ${code}`} hint="Its code may have changed, or it may have left.">
      <Link className="button" href="/teams">
        See all teams
      </Link>
    </Empty>
  );
}
