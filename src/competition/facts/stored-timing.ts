import { z } from "zod";

/** Ten years. Enough of them in a row still make a date. */
export const LONGEST_SECONDS = 3653 * 86_400;

/** A length, gap or lead as an import may bring it: negative, or far longer than a request may set. */
export const Span = z.number().min(-LONGEST_SECONDS).max(LONGEST_SECONDS);

export const StoredTiming = z.object({
  slot: z.object({ pre: Span, match: Span, post: Span }).catchall(Span),
  staging: z.object({ opens: Span, closes: Span, signal_teams: Span }),
});
