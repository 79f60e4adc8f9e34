import { z } from "zod";
import { Count, Id, Name, Slug, Time } from "./fields.ts";

/** One thing that can be published. Naming it publishes it, unless it says otherwise. */
export const Level = z.strictObject({
  published: z.boolean().optional().describe("False withdraws it, and everything under it."),
  embargo: Time.nullable().optional().describe("It stays hidden until then."),
});
export type Level = z.infer<typeof Level>;

const Rounds = Level.extend({ round_limit: Count.nullable().optional().describe("Shows rounds 1 to this only.") });

export const StageLevel = Rounds.extend({
  seeding: Level.optional(),
  brackets: z.record(Name, Rounds).optional().describe("By the name of a bracket or group."),
});
export type StageLevel = z.infer<typeof StageLevel>;

export const OrderOfPlayLevel = Level.extend({
  dates: z.array(z.iso.date()).max(1000).nullable().optional().describe("By default, all."),
  divisions: z.array(Slug).max(1000).nullable().optional().describe("By default, all."),
});

export const PublicationRules = z.strictObject({
  mode: z.enum(["open", "staged"]).describe("open: all is public unless held back. staged: nothing is until named."),
  embargo: Time.nullable().optional().describe("Hides every draw and match until then."),
  participants: Level.optional().describe("The whole entry list. Those in a visible draw are shown regardless."),
  seeding: Level.optional(),
  draws: Level.optional(),
  divisions: z.record(Slug, Level).optional(),
  stages: z.record(Slug, StageLevel).optional(),
  order_of_play: OrderOfPlayLevel.optional().describe("When and where matches are played."),
  personal_fields: z.array(Name).max(100).optional().describe("The keys of `personal` that everybody may see."),
});
export type PublicationRules = z.infer<typeof PublicationRules>;

export const USUAL_PERSONAL_FIELDS = ["nationality", "representing", "wheelchair", "ratings", "rankings"];

/** A competition has at most one. With none, it is open. */
export const Publication = z.object({ id: Id, rules: PublicationRules });
export type Publication = z.infer<typeof Publication>;
