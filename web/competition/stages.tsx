import type { ReactNode } from "react";
import type { Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import { useChoice } from "../kit/choice.ts";
import { Picker, Tabs } from "../kit/fields.tsx";

export type Stage = Schemas["Stage"];

const MAX_TABS = 4;

/** The first that is unfinished, or else the last. */
export function stageUnderWay(stages: readonly Stage[]): Stage | undefined {
  return stages.find(({ finished }) => !finished) ?? stages.at(-1);
}

/** A league or a set of groups may yet be followed by a knockout that has not been drawn, so its winner is only that. */
export function isTitleWon({ champion, type, format, bracket_names }: Stage): boolean {
  return champion !== null && (type === "knockout" || (format !== "league" && bracket_names.length <= 1));
}

/** With its division where several have draws, since each may be called "Knockout". */
export function useStageName(): (stage: Pick<Stage, "name" | "division">) => string {
  const [{ stages }, { divisions }] = [useRead("GET /stages"), useRead("GET /divisions")];
  const isAlone = stages.every(({ division }) => division === stages[0]?.division);
  return ({ name, division }) => {
    const own = divisions.find(({ slug }) => slug === division)?.name ?? "";
    return isAlone || !own || `${name} `.startsWith(`${own} `) ? name : `${own} · ${name}`;
  };
}

/** The stage in `?stage=`, or else the usual one, and a control that changes it. */
export function useStageChoice(usual = stageUnderWay): [stage: Stage | undefined, control: ReactNode] {
  const { stages } = useRead("GET /stages");
  const [chosen, choose] = useChoice("stage");
  const stage = stages.find(({ slug }) => slug === chosen) ?? usual(stages);
  const Control = stages.length > MAX_TABS ? Picker : Tabs;
  const nameOf = useStageName();
  const options = stages.map((each) => [each.slug, nameOf(each)] as const);
  return [stage, <Control key="stage" label="Stage" value={stage?.slug ?? ""} options={options} onChange={choose} />];
}
