// What a row may hold, where that is more than a request may set: an import keeps its source's values, however odd.
import { z } from "zod";
import { Competition } from "./competition.ts";
import { Match } from "./match.ts";
import { Delay } from "./period.ts";
import { Stage } from "./stage.ts";
import { Span, StoredTiming } from "./stored-timing.ts";
import { Corner, Shepherd } from "./venue.ts";

export const LARGEST_NUMBER = 1_000_000_000;

const Whole = z.int().min(-LARGEST_NUMBER).max(LARGEST_NUMBER);
const Gap = z.strictObject({ nominal: Span, delay_flex: Span.default(0) });

export const StoredCompetition = Competition.extend({ timing: StoredTiming });

export const StoredStage = Stage.extend({
  options: Stage.shape.options.extend({
    round_spacing: z.strictObject({ default: Gap, overrides: z.record(z.string(), Gap).default({}) }).optional(),
  }),
});

export const StoredCorner = Corner.extend({ number: Whole });
export const StoredShepherd = Shepherd.extend({ signal: Span });
export const StoredDelay = Delay.extend({ seconds: Span });
export const StoredMatch = Match.extend({ time_slot: Whole.nullable(), gap_before: Span });
