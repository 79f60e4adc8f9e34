import "./desk.css";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useRead } from "../api/reads.ts";
import { useCompetition, useMay } from "../competition/competition.ts";
import { useEntries } from "../competition/entrants.tsx";
import { MatchCards } from "../competition/match-card.tsx";
import { isScorable, useMatches } from "../competition/matches.ts";
import { Notice, Page, Section, Stats } from "../kit/surfaces.tsx";
import { count, duration } from "../kit/words.ts";
import { NewCompetition } from "./new-competition.tsx";

function FirstSteps({ entries }: { entries: number }): ReactNode {
  const steps = [
    { title: "Add the entries", hint: "Paste a list of names, or upload a spreadsheet.", href: "/desk/entries" },
    { title: "Make the draw", hint: "Choose a format, and see it before you commit to it.", href: "/desk/draw" },
    { title: "Enter results", hint: "Every phone and display follows by itself.", href: "/desk/results" },
  ];
  const current = entries < 2 ? 0 : 1;
  return (
    <ol className="steps">
      {steps.map(({ title, hint, href }, index) => (
        <li key={href}>
          <Link className="card tile" href={href} aria-current={index === current ? "step" : undefined}>
            <span className="avatar">{index < current ? <Check /> : index + 1}</span>
            <div>
              <b>{title}</b>
              <p className="hint">{index < current ? `${count(entries, "entry", "entries")} so far.` : hint}</p>
            </div>
          </Link>
        </li>
      ))}
    </ol>
  );
}

export function Overview(): ReactNode {
  const { name, role } = useRead("GET /session");
  const { errors, warnings } = useRead("GET /validation");
  const { delay } = useRead("GET /current");
  const { stages } = useRead("GET /stages");
  const [{ sample }, may, { size }, matches] = [useCompetition(), useMay(), useEntries(), useMatches()];
  const open = matches.filter(isScorable);
  const played = matches.filter(({ status }) => status === "done").length;
  return (
    <Page title="Overview" hint={`Signed in as ${name} (${role}).`} actions={<NewCompetition />}>
      {sample && may("admin") && (
        <Notice>This is a sample to try things in. When you are ready for your own, choose New competition.</Notice>
      )}
      {stages.length + matches.length === 0 && may("admin") ? (
        <FirstSteps entries={size} />
      ) : (
        <Stats
          figures={{
            Entries: size,
            Played: `${played} of ${matches.length}`,
            Timetable: matches.some(({ times }) => times)
              ? delay === 0
                ? "On time"
                : `${duration(delay)} ${delay > 0 ? "late" : "early"}`
              : "No times set",
            Warnings:
              errors + warnings > 0 && may("scorer") ? (
                <Link href="/desk/warnings">{errors + warnings} to look at</Link>
              ) : (
                errors + warnings
              ),
          }}
        />
      )}
      {stages.map(
        ({ id, name: stage, notice }) => notice && <Notice key={id} tone="warn">{`${stage}: ${notice}`}</Notice>,
      )}
      {may("scorer") && open.length > 0 && (
        <Section title="Next to score" actions={<Link href="/desk/results">All results</Link>}>
          <MatchCards matches={open} first={6} />
        </Section>
      )}
    </Page>
  );
}
