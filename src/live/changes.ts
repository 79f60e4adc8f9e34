import { z } from "zod";
import { hasRole, type Role } from "../access/roles.ts";
import { LoggedEvent } from "../competition/event.ts";
import type { Noun } from "../competition/event-types.ts";
import { Id } from "../competition/facts/fields.ts";
import type { Scene } from "../competition/views/scene.ts";
import { Cursor, cursorOf } from "./log.ts";

export const Topic = z
  .enum([
    "competition",
    "entries",
    "venue",
    "schedule",
    "stages",
    "matches",
    "standings",
    "awards",
    "current",
    "polls",
    "pools",
    "scouting",
    "announcements",
    "score_sheets",
    "scores",
    "rankings",
    "everything",
  ])
  .meta({ id: "Topic" });
export type Topic = z.infer<typeof Topic>;

export const ChangeView = LoggedEvent.partial({
  id: true,
  competition_id: true,
  actor: true,
  summary: true,
  data: true,
})
  .extend({
    cursor: Cursor,
    topics: z.array(Topic).describe("What to fetch again."),
    match: Id.optional().describe("The match that it is about."),
  })
  .meta({ id: "Change", description: "Only admins get id, competition_id, actor, summary and data." });
export type ChangeView = z.infer<typeof ChangeView>;

const TIMES: Topic[] = ["schedule", "matches", "current"];
const PLAY: Topic[] = [
  ...TIMES,
  "scores",
  "stages",
  "standings",
  "entries",
  "awards",
  "polls",
  "pools",
  "rankings",
  "score_sheets",
];

/** Who may know that a kind of thing has changed, and what such a change can affect. */
const RULES: [nouns: Noun[], role: Role, topics: Topic[]][] = [
  [["competition", "division", "publication"], "anyone", ["everything"]],
  [["entry"], "anyone", [...PLAY, "venue"]],
  [["result", "match", "tie", "stage", "round", "external_points", "period", "delay"], "anyone", PLAY],
  [["arena", "corner", "shepherd", "location"], "anyone", [...TIMES, "venue", "entries"]],
  [["point"], "anyone", ["scores"]],
  [["booking", "court_rules"], "anyone", TIMES],
  [["check_in"], "scorer", TIMES],
  [["award"], "anyone", ["awards"]],
  [["poll", "poll_settings"], "anyone", ["polls", "matches", "current"]],
  [["champion"], "anyone", ["polls", "matches", "current", "stages", "standings", "awards"]],
  [["pool", "prediction"], "anyone", ["pools"]],
  [["announcement"], "anyone", ["announcements"]],
  [["score_sheet"], "anyone", ["score_sheets"]],
  [["record", "robot"], "scout", ["scouting"]],
  [["submission"], "scorer", ["score_sheets"]],
  [["webhook"], "admin", []],
];
const RULE_BY_NOUN = new Map<string, { role: Role; topics: Topic[] }>(
  RULES.flatMap(([nouns, role, topics]) => nouns.map((noun) => [noun, { role, topics }])),
);

function shownMatchIn({ progress }: Scene, { data }: LoggedEvent): string | undefined {
  return typeof data.match === "string" && progress.byId.has(data.match) ? data.match : undefined;
}

/**
 * An event as one role may see it, or undefined if it is none of their business. Only admins get what it holds.
 * Of a kind that has no rule, others learn no more than `/state` tells them: that something has changed.
 */
export function viewChange(scene: Scene, role: Role, event: LoggedEvent): ChangeView | undefined {
  const { revision, at, type } = event;
  const rule = RULE_BY_NOUN.get(type.split(".", 1)[0] ?? "");
  const told = { cursor: cursorOf(event), revision, at, topics: rule?.topics ?? ["everything" as const] };
  if (role === "admin") return { ...event, ...told, match: shownMatchIn(scene, event) };
  if (!rule) return { ...told, type: "other" };
  return hasRole({ role }, rule.role) ? { ...told, type, match: shownMatchIn(scene, event) } : undefined;
}
