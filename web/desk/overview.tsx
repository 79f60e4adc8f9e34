import "./desk.css";
import type { ReactNode } from "react";
import { Link } from "wouter";
import type { Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import { useCompetition, useMay } from "../competition/competition.ts";
import { MatchCards } from "../competition/match-card.tsx";
import { isScorable, useMatches } from "../competition/matches.ts";
import { Notice, Page, Section, Stats } from "../kit/surfaces.tsx";
import { duration } from "../kit/words.ts";
import { Checklist } from "../presets/checklist.tsx";
import { usePreset } from "../presets/preset.ts";
import { ChangeKind, FirstChoice, NewCompetition } from "./new-competition.tsx";

function Figures({ divisions }: { divisions: readonly Schemas["Checklist"][] }): ReactNode {
  const { errors, warnings } = useRead("GET /validation");
  const [{ delay, time }, { delays }] = [useRead("GET /current"), useRead("GET /delays")];
  const isDelayAhead = delays.some(({ at }) => Date.parse(at) > Date.parse(time));
  const [may, isTimed] = [useMay(), useMatches().some(({ times }) => times)];
  const total = (figure: "entries" | "played" | "matches"): number =>
    divisions.reduce((sum, division) => sum + division[figure], 0);
  const problems = errors + warnings;
  const unmoved = isDelayAhead ? "Delay ahead" : "On time";
  const pace = delay === 0 ? unmoved : `${duration(delay)} ${delay > 0 ? "late" : "early"}`;
  if (total("matches") === 0) return null;
  return (
    <Stats
      figures={{
        Entries: total("entries"),
        Played: `${total("played")} of ${total("matches")}`,
        Timetable: isTimed ? pace : undefined,
        Warnings: problems > 0 && may("scorer") ? <Link href="/desk/warnings">{problems} to look at</Link> : problems,
      }}
    />
  );
}

export function Overview(): ReactNode {
  const { name, role } = useRead("GET /session");
  const { divisions } = useRead("GET /checklist");
  const [{ sample }, preset, may, matches] = [useCompetition(), usePreset(), useMay(), useMatches()];
  const isBlank = divisions.every((each) => each.name === null && each.entries + each.matches === 0);
  const open = matches.filter(isScorable);
  const signedIn = `Signed in as ${name} (${role}).`;

  if (isBlank && !preset && may("admin")) {
    return (
      <Page title="What are you running?" hint={`${signedIn} Everything can be changed later.`}>
        <FirstChoice />
      </Page>
    );
  }
  const actions = may("admin") && (
    <>
      <ChangeKind />
      <NewCompetition />
    </>
  );
  return (
    <Page title="Overview" hint={preset ? `${preset.name}. ${signedIn}` : signedIn} actions={actions}>
      {sample && may("admin") && (
        <Notice>
          <p>
            This is a sample to try things in, and there is <Link href="/competitions">one of each kind</Link>. When you
            are ready for your own, choose New competition.
          </p>
        </Notice>
      )}
      <div className="checklists">
        {divisions.map((list) => (
          <Checklist key={list.division} list={list} />
        ))}
      </div>
      <Figures divisions={divisions} />
      {may("scorer") && open.length > 0 && (
        <Section title="Next to score">
          <MatchCards matches={open} first={6} />
        </Section>
      )}
    </Page>
  );
}
