import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { addressOf, type Input } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import { useMay } from "../competition/competition.ts";
import { useEntryOptions } from "../competition/entrants.tsx";
import { type Stage, useStageChoice, useStageName } from "../competition/stages.tsx";
import { Boundary } from "../kit/boundary.tsx";
import { useChoice } from "../kit/choice.ts";
import { Picker, Tabs } from "../kit/fields.tsx";
import { RemedyLinks } from "../kit/remedies.tsx";
import { Notice, Page } from "../kit/surfaces.tsx";
import { NoDraw } from "../public/no-draw.tsx";
import { BracketTree } from "./bracket-tree.tsx";
import { Canvas } from "./canvas.tsx";

type Query = NonNullable<Input<"GET /bracket">["query"]>;

/** The knockout that is being played, or else the last one, or else the last stage of any kind. */
export function usualBracket(stages: readonly Stage[]): Stage | undefined {
  const knockouts = stages.filter(({ type }) => type === "knockout");
  return knockouts.find(({ finished }) => !finished) ?? knockouts.at(-1) ?? stages.at(-1);
}

function canBeTwoSided({ format, per_match = 2 }: Stage): boolean {
  return format === "single-elimination" && per_match === 2;
}

function View({ query, team, isList }: { query: Query; team: string; isList: boolean }): ReactNode {
  const layout = useRead("GET /bracket", { query });
  const [, onOpen] = useChoice("match");
  const Shown = isList ? BracketTree : Canvas;
  return <Shown key={team} {...{ layout, team, onOpen }} />;
}

export function Bracket(): ReactNode {
  const [stage, stagePicker] = useStageChoice(usualBracket);
  const [view, setView] = useChoice("view");
  const [team, setTeam] = useChoice("team");
  const [teams, may, stageName] = [useEntryOptions(), useMay(), useStageName()];
  if (!stage) {
    return (
      <Page title="Bracket">
        <NoDraw />
      </Page>
    );
  }
  const views = [
    ["", "Picture"],
    ...(canBeTwoSided(stage) ? [["two-sided", "Two-sided"] as const] : []),
    ["list", "List"],
  ] as const;
  const query: Query = {
    stage: stage.id,
    layout: view === "two-sided" && canBeTwoSided(stage) ? view : undefined,
    // With more than one life, byes meet byes, and would crowd out the matches. The schedule lists them.
    byes: stage.format === "single-elimination" || stage.format === "swiss" ? "show" : undefined,
  };
  const inStage = teams.filter(([code]) => stage.seeds.includes(code) || code === team);
  const actions = (
    <>
      {stagePicker}
      <Tabs label="View" value={view} options={views} onChange={setView} />
      <Picker label="Follow a team" value={team} options={[["", "Follow a team…"], ...inStage]} onChange={setTeam} />
      <a
        className="button"
        href={addressOf("GET /bracket.svg", { query: { ...query, highlight: team || undefined } })}
        download
      >
        <Download /> SVG
      </a>
    </>
  );
  return (
    <Page title={stageName(stage)} hint={may("scorer") && "Choose a match to enter its result."} actions={actions}>
      {may("scorer") && stage.plain_notice && (
        <Notice tone="warn">
          <p>{stage.plain_notice}</p>
          <RemedyLinks remedies={[{ action: "edit_stages" }]} />
        </Notice>
      )}
      <Boundary key={JSON.stringify(query)}>
        <View query={query} team={team} isList={view === "list"} />
      </Boundary>
    </Page>
  );
}
