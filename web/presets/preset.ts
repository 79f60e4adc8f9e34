import type { Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import { useCompetition } from "../competition/competition.ts";

export type Preset = Schemas["Preset"];

export function usePreset(): Preset | undefined {
  const { preset } = useCompetition();
  return useRead("GET /presets").presets.find(({ slug }) => slug === preset);
}
