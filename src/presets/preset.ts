import { z } from "zod";
import { NewStage } from "../competition/actions/stages.ts";
import { Colour, Count, Name, Slug } from "../competition/facts/fields.ts";
import { Feature } from "./features.ts";

export const PresetStage = NewStage.pick({
  format: true,
  name: true,
  places: true,
  points: true,
  tie_breaks: true,
  match_format: true,
  groups: true,
  rounds: true,
}).meta({ id: "PresetStage" });
export type PresetStage = z.infer<typeof PresetStage>;

/** A kind of event. */
export const Preset = z
  .object({
    slug: Slug,
    name: Name,
    description: z.string(),
    scoring: z
      .object({ name: Name, description: z.string() })
      .optional()
      .describe("Presets that share a name differ only in this."),
    picture: z
      .object({ lines: z.string(), accent: z.string() })
      .describe("Two SVG paths, to be stroked in a box of 96 by 56."),
    features: z.array(Feature).describe("What the event uses, and so which pages the desk lists."),
    stages: z.array(PresetStage).describe("What it draws in a division. Each is fed by the one before."),
    corners: z.array(Colour).optional().describe("It sets up an arena with corners of these colours."),
    courts: Count.optional().describe("It sets up so many courts."),
  })
  .meta({ id: "Preset" });
export type Preset = z.infer<typeof Preset>;
