import { z } from "zod";

/** For a route about one stage. */
export const StageQuery = z.object({
  stage: z.string().optional().describe("A stage's id or slug; by default, the last."),
});
