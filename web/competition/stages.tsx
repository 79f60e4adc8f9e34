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

/** The stage in `?stage=`, or else the usual one, and a control that changes it. */
export function useStageChoice(usual = stageUnderWay): [stage: Stage | undefined, control: ReactNode] {
  const { stages } = useRead("GET /stages");
  const [chosen, choose] = useChoice("stage");
  const stage = stages.find(({ slug }) => slug === chosen) ?? usual(stages);
  const Control = stages.length > MAX_TABS ? Picker : Tabs;
  const options = stages.map(({ slug, name }) => [slug, name] as const);
  return [stage, <Control key="stage" label="Stage" value={stage?.slug ?? ""} options={options} onChange={choose} />];
}
