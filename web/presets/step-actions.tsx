import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import type { Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import type { Role } from "../competition/competition.ts";
import type { Stage } from "../competition/stages.tsx";
import { AutoSchedule } from "../courts/auto-schedule.tsx";
import { RoundButtons } from "../desk/draw/rounds.tsx";
import { SettleTies } from "../desk/draw/settle-ties.tsx";
import { useChoice } from "../kit/choice.ts";
import { PostPoll } from "../polls/posting.tsx";
import { LockButton } from "../pools/lock-buttons.tsx";

export type Step = Schemas["Step"];

interface Target {
  step: Step;
  stage: Stage | undefined;
  /** Chooses the step's division on another page. */
  query: string;
}

interface Action {
  /** Who can take the step. */
  role: Role;
  /** Where it can be looked at or changed, once it is done. */
  page(target: Target): string;
  /** What takes it, or leads to where it is taken. The first is the main one. */
  buttons(target: Target): ReactNode;
}

function go(label: string, href: string): ReactNode {
  return (
    <Link className="button" href={href}>
      {label}
    </Link>
  );
}

function onPage(label: string, page: Action["page"]): Action {
  return { role: "admin", page, buttons: (target) => go(label, page(target)) };
}

function OpenMatch({ label, id }: { label: string; id: string | undefined }): ReactNode {
  const [, open] = useChoice("match");
  if (!id) return null;
  return (
    <button type="button" className="button" onClick={() => open(id)}>
      {label}
    </button>
  );
}

function FillCourts(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="button" onClick={() => setOpen(true)}>
        Fill the courts
      </button>
      {go("See the courts", "/desk/courts")}
      {isOpen && <AutoSchedule onClose={() => setOpen(false)} />}
    </>
  );
}

function NextPoll({ match }: Pick<Step, "match">): ReactNode {
  const { unavailable } = useRead("GET /polls/settings");
  return (
    <>
      <PostPoll />
      <OpenMatch label="Decide it by hand" id={match} />
      {go("See the polls", "/desk/polls")}
      {unavailable && <p className="hint">No poll can be posted until a Discord bot is connected.</p>}
    </>
  );
}

function Predictions({ pool: slug }: Pick<Step, "pool">): ReactNode {
  const pool = useRead("GET /pools").pools.find((each) => each.slug === slug);
  return (
    <>
      {go("Go to the pool", `/pools/${slug}`)}
      {pool && <LockButton pool={pool} />}
    </>
  );
}

const draw = ({ query }: Target): string => `/desk/draw${query}`;
const outcome = ({ stage }: Target): string =>
  stage ? `/${stage.type === "league" ? "standings" : "bracket"}?stage=${stage.slug}` : "/desk/results";

export const ACTIONS: Record<Step["kind"], Action> = {
  add_entries: onPage("Add entries", ({ query }) => `/desk/entries${query}`),
  set_up_courts: onPage("Set up the courts", () => "/desk/courts?view=set-up"),
  draw: onPage("Preview the draw", draw),
  fit_timetable: onPage("Open the timetable", () => "/desk/timetable"),
  open_pool: onPage("Add a pool", () => "/desk/pools"),
  fill_lines: onPage("Open the draw", draw),
  await_poll: onPage("See the polls", () => "/desk/polls"),
  collect_predictions: {
    role: "admin",
    page: ({ step }) => `/pools/${step.pool}`,
    buttons: ({ step }) => <Predictions pool={step.pool} />,
  },
  fill_courts: { role: "admin", page: () => "/desk/courts", buttons: () => <FillCourts /> },
  post_poll: { role: "admin", page: outcome, buttons: ({ step }) => <NextPoll match={step.match} /> },
  enter_results: {
    role: "scorer",
    page: outcome,
    buttons: ({ step }) => (
      <>
        <OpenMatch label="Enter the next result" id={step.match} />
        {go("All results", "/desk/results")}
      </>
    ),
  },
  settle_match: {
    role: "scorer",
    page: outcome,
    buttons: ({ step }) => <OpenMatch label="Open the match" id={step.match} />,
  },
  pair_round: {
    role: "admin",
    page: draw,
    buttons: ({ stage }) => stage && <RoundButtons stage={stage} />,
  },
  order_ties: {
    role: "admin",
    page: outcome,
    buttons: (target) => (
      <>
        {target.stage && <SettleTies stage={target.stage} />}
        {go("See the standings", outcome(target))}
      </>
    ),
  },
  champion: { role: "anyone", page: outcome, buttons: (target) => go("See how it ended", outcome(target)) },
};
