import { CalendarClock, CalendarPlus, Network, Printer, UserX } from "lucide-react";
import type { ReactNode } from "react";
import { Link, useParams } from "wouter";
import { useNow } from "../api/clock.ts";
import { MOUNT } from "../api/mount.ts";
import { useOptionalRead, useRead } from "../api/reads.ts";
import { Byes } from "../competition/byes.tsx";
import { Entrant, type Entry, useEntries } from "../competition/entrants.tsx";
import { MatchCards } from "../competition/match-card.tsx";
import { useMatchNames } from "../competition/match-names.ts";
import { hasWon, isOver, isTimed, type Match, type TimedMatch, useMatches } from "../competition/matches.ts";
import { useStageName } from "../competition/stages.tsx";
import { useWallClock } from "../competition/times.ts";
import { Empty, Notice, Page, Section, Stats } from "../kit/surfaces.tsx";
import { sentence } from "../kit/words.ts";
import { Avatar } from "./teams.tsx";

function StagingCall({ matches }: { matches: TimedMatch[] }): ReactNode {
  const [now, clock, { fullNameOf }] = [useNow(5000), useWallClock(), useMatchNames()];
  const next = matches.find(({ times }) => Date.parse(times.staging.closes) > now);
  if (!next) return null;
  const { opens, closes } = next.times.staging;
  return (
    <Notice tone={Date.parse(opens) <= now ? "warn" : "accent"}>
      {`For ${fullNameOf(next)}, be at staging between ${clock.when(opens, now)} and ${clock.time(closes)}.`}
    </Notice>
  );
}

/** The same person's entries in every division, and the pairs and squads that they are in. */
function useSides({ id, team_id, members }: Entry): Entry[] {
  const isOwn = (entry: Entry): boolean =>
    entry.members.length > 0 ? entry.members.some((member) => member.team_id === team_id) : entry.team_id === team_id;
  return [...useEntries().values()].filter((entry) => entry.id === id || (members.length === 0 && isOwn(entry)));
}

/** Of a team tie, a person counts the matches that they played. A series counts once. */
function personalRecord(
  matches: readonly Match[],
  sideIn: (match: Match) => string | undefined,
): Record<string, number> {
  const done = matches.filter(
    ({ status, parent, tie, sub_match }) => status === "done" && (sub_match ?? !(parent || tie)),
  );
  return { Played: done.length, Won: done.filter((match) => hasWon(match, sideIn(match) ?? "")).length };
}

function Links({ title, codes }: { title: string; codes: string[] }): ReactNode {
  const [entries, { divisions }] = [useEntries(), useRead("GET /divisions")];
  const divisionOf = (code: string): string | undefined =>
    divisions.find(({ slug }) => slug === entries.get(code)?.division)?.name;
  if (codes.length === 0) return null;
  return (
    <Section title={title}>
      <ul className="grid">
        {codes.map((code) => (
          <li key={code} className="card tile">
            <div>
              <Entrant code={code} linked />
              <p className="hint clipped">{divisionOf(code)}</p>
            </div>
          </li>
        ))}
      </ul>
    </Section>
  );
}

/** A late entrant has a place in a stage before having a match in it. */
function Unpaired({ codes, matches }: { codes: string[]; matches: readonly Match[] }): ReactNode {
  const [{ stages }, { divisions }] = [useRead("GET /stages"), useRead("GET /divisions")];
  const waiting = stages.filter(
    ({ id, finished, seeds }) =>
      !finished && codes.some((code) => seeds.includes(code)) && matches.every(({ stage }) => stage !== id),
  );
  return waiting.map(({ id, name, division }) => {
    const within = divisions.length > 1 ? divisions.find(({ slug }) => slug === division)?.name : undefined;
    const title = within && !name.includes(within) ? `${within}: ${name}` : name;
    return <Notice key={id}>{`Entered in ${title}, with no match there yet.`}</Notice>;
  });
}

function Profile({ entry }: { entry: Entry }): ReactNode {
  const { code, name, status } = entry;
  const theirs = useRead("GET /matches", { query: { person: code } }).matches;
  const own = new Set(theirs.map(({ id }) => id));
  const matches = useMatches({ withCancelled: true }).filter(({ id }) => own.has(id));
  const [sides, stageName] = [useSides(entry), useStageName()];
  const codes = sides.map((side) => side.code);

  /** The line-up comes first, since a player can be lent to the other team. */
  function sideIn({ teams, sub_match }: Match): string | undefined {
    const fielded = Object.entries(sub_match?.players ?? {}).find(([, players]) =>
      players.some((each) => codes.includes(each)),
    );
    return fielded?.[0] ?? [code, ...codes].find((each) => teams.includes(each));
  }

  const latest = matches.findLast(({ teams }) => teams.includes(code)) ?? matches.at(-1);
  const playsForOthers = matches.some(({ teams }) => !teams.includes(code));
  const followed = latest && sideIn(latest);
  const stage = useRead("GET /stages").stages.find(({ id }) => id === latest?.stage);
  const standings = useOptionalRead("GET /standings", stage ? { query: { stage: stage.id } } : false).data?.standings;
  const location = Object.values(useRead("GET /locations").locations).find(({ teams }) => teams.includes(code));
  const standing = standings?.find((row) => row.code === followed);
  const played = matches.filter(isOver);
  // A team tie or a series is one match, however many it is made of.
  const contests = useRead("GET /matches").matches.filter(
    ({ teams, status, parent }) => teams.includes(code) && status === "done" && !parent,
  );
  const toPlay = matches.filter((match) => !isOver(match));

  const title = (
    <span className="named">
      <Avatar entry={entry} />
      <bdi>{name}</bdi>
    </span>
  );
  const actions = matches.length > 0 && (
    <>
      {stage && (
        <Link className="button" href={`/bracket?stage=${stage.slug}&team=${followed}`}>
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
  const { divisions } = useRead("GET /divisions");
  const about = [
    code,
    divisions.length > 1 && divisions.find(({ slug }) => slug === entry.division)?.name,
    location?.display_name,
    entry.rookie && "Rookie",
    !["accepted", "member"].includes(status) && sentence(status),
  ];
  return (
    <Page title={title} hint={about.filter(Boolean).join(" · ")} actions={actions}>
      <StagingCall matches={toPlay.filter(isTimed)} />
      <Unpaired codes={codes} matches={theirs} />
      {matches.length > 0 ? (
        <Stats
          figures={{
            ...(stage && {
              [`Place in ${standing?.group ?? stageName(stage)}`]:
                standing?.out === false && !stage.finished
                  ? "Still in"
                  : (standing?.group_place ?? standing?.place ?? "–"),
            }),
            Played: contests.length,
            Won: contests.filter((match) => hasWon(match, code)).length,
            Points: standing?.league_points ?? standing?.points,
            ...(playsForOthers && personalRecord(theirs, sideIn)),
          }}
        />
      ) : (
        <Empty icon={CalendarClock} title="No matches yet" hint="They appear here once this team has been drawn." />
      )}
      {Object.entries({ "To play": toPlay, Results: played.toReversed() }).map(
        ([heading, listed]) =>
          listed.length > 0 && (
            <Section key={heading} title={heading}>
              <MatchCards matches={listed} highlight={sideIn} />
            </Section>
          ),
      )}
      <Byes where={({ teams }) => codes.some((each) => teams.includes(each))} />
      <Links title="Players" codes={entry.members.map((member) => member.code)} />
      <Links
        title="Also entered"
        codes={sides.flatMap((side) => (side === entry || side.status === "member" ? [] : side.code))}
      />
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
