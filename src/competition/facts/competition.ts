import { z } from "zod";
import { Seconds } from "../../schedule/round-spacing.ts";
import { Attributes, Id, Name, Slug, Stamped, TimeZone } from "./fields.ts";

/** A slot is `pre`, then the match, then `post`. Further keys are passed on to SRComp's `/config`. */
export const SlotLengths = z.object({ pre: Seconds, match: Seconds, post: Seconds }).catchall(Seconds);

const Lead = z.number().min(-86_400).max(86_400);

/** Seconds before the match itself starts. */
export const Staging = z.object({ opens: Lead, closes: Lead, signal_teams: Lead });

export const Timing = z.object({ slot: SlotLengths, staging: Staging });
export type Timing = z.infer<typeof Timing>;

export const DEFAULT_TIMING: Timing = {
  slot: { pre: 60, match: 180, post: 60 },
  staging: { opens: 300, closes: 120, signal_teams: 240 },
};

export const Competition = Stamped.extend({
  id: Id,
  slug: Slug,
  name: Name,
  timezone: TimeZone,
  timing: Timing,
  attributes: Attributes,
  preset: Slug.nullable().describe("The kind of event, if one was chosen."),
});
export type Competition = z.infer<typeof Competition>;
