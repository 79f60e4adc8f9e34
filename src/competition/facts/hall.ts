import { z } from "zod";
import { Listed, Text, Time } from "./fields.ts";

export const Display = z.enum(["arena", "staging", "shepherding", "leaderboard", "public"]);
export type Display = z.infer<typeof Display>;

/** An announcement to the hall, as opposed to what an action announces to the log. */
export const HallAnnouncement = Listed.extend({
  text: Text.trim().min(1, "must not be blank").max(500),
  level: z.enum(["info", "warning", "urgent"]),
  displays: z.array(Display).max(Display.options.length).describe("Where it shows; if none are listed, everywhere."),
  until: Time.nullable().describe("When it stops showing, on the schedule's clock."),
});
export type HallAnnouncement = z.infer<typeof HallAnnouncement>;
