import { z } from "zod";
import { WAYS_OUT } from "../../competition/views/match-result.ts";
import { MATCH_STATUSES } from "../../draws/resolve.ts";

const Size = (least: number, most: number, usual: number): z.ZodDefault<z.ZodCoercedNumber> =>
  z.coerce.number().min(least).max(most).default(usual);

export const LayoutOptions = z.object({
  layout: z
    .enum(["auto", "elimination", "grid", "two-sided"])
    .default("auto")
    .describe(
      "auto is elimination where matches feed one another, and otherwise grid. two-sided needs a final with two feeders.",
    ),
  rtl: z.stringbool().default(false).describe("Mirrors positions, but not text."),
  byes: z.enum(["skip", "show"]).default("skip").describe("A bye that is skipped keeps its space."),
  drops: z.stringbool().default(true).describe("Whether to draw where losers go."),
  box_width: Size(120, 800, 200),
  box_height: Size(40, 240, 60).describe("For a match of two. Each further slot adds a row."),
  round_gap: Size(24, 400, 80),
  box_gap: Size(0, 200, 20),
  section_gap: Size(16, 400, 60),
  padding: Size(16, 400, 24),
});
export type LayoutOptions = z.infer<typeof LayoutOptions>;

const Slot = z.object({
  kind: z.enum(["entry", "undecided", "bye", "empty"]),
  code: z.string().nullable(),
  name: z.string().describe("The entrant's, or what stands in for it, such as Loser of W-R1-M2."),
  emoji: z.string().nullable(),
  seed: z.int().nullable(),
  score: z.number().nullable(),
  place: z.int().nullable(),
  won: z.boolean().describe("Came first, or went on from a match of more than two."),
  out: z.enum(WAYS_OUT).optional(),
});
export type Slot = z.infer<typeof Slot>;

const Rectangle = z.object({ x: z.number(), y: z.number(), width: z.number(), height: z.number() });
export type Rectangle = z.infer<typeof Rectangle>;

const Card = z.object({
  id: z.string().describe("The match's."),
  label: z.string().meta({ example: "W-R1-M1" }),
  name: z.string(),
  num: z.int(),
  status: z.enum(MATCH_STATUSES),
  note: z.string().optional().describe("How it ended or why it has stopped, unless it was simply played out."),
  time: z.string().nullable(),
  arena: z.string().nullable(),
  slots: z.array(Slot),
});
export type Card = z.infer<typeof Card>;

const Box = Card.extend({ ...Rectangle.shape, round: z.int().describe("An index into its section's rounds.") });
export type Box = z.infer<typeof Box>;

const Section = Rectangle.extend({
  name: z.string().nullable(),
  rounds: z.array(Rectangle.omit({ height: true }).extend({ name: z.string() })),
  boxes: z.array(Box),
});
export type Section = z.infer<typeof Section>;

const Connector = z
  .object({
    from: z.string(),
    to: z.string(),
    slot: z.int(),
    code: z.string().nullable().describe("Who has gone this way."),
    path: z.string().describe("As in SVG."),
  })
  .meta({ id: "Connector" });
export type Connector = z.infer<typeof Connector>;

export const Layout = z.object({
  layout: z.enum(["elimination", "grid", "two-sided"]),
  width: z.number(),
  height: z.number(),
  header_height: z.number().describe("A box is a header, then a row for each slot."),
  row_height: z.number(),
  sections: z.array(Section),
  connectors: z.array(Connector),
  drops: z.array(Connector),
});
export type Layout = z.infer<typeof Layout>;

/** The room above a section's boxes for its name, and for its rounds' names. */
export const TITLE_HEIGHT = 30;
export const HEADING_HEIGHT = 24;
