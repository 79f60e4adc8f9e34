const KEPT = ["created", "changed", "deleted"] as const;

/** What an event can be about, and what can happen to it. An action can announce nothing else. */
export const VERBS = {
  announcement: KEPT,
  arena: KEPT,
  award: KEPT,
  booking: ["changed", "scheduled", "shifted", "clock_changed", "officials_changed"],
  champion: ["decided", "cleared"],
  check_in: ["made", "undone"],
  competition: [...KEPT, "imported"],
  corner: KEPT,
  court_rules: ["changed"],
  default: ["changed"],
  delay: KEPT,
  division: KEPT,
  entry: [...KEPT, "promoted", "ranked", "reordered", "updated"],
  external_points: KEPT,
  follow: ["changed", "deleted"],
  location: KEPT,
  match: KEPT,
  period: KEPT,
  point: ["scored", "undone", "redone", "edited", "discarded", "kept", "resumed"],
  poll: ["requested", "posted", "stalled", "resumed", "ending", "ended", "closed", "announced"],
  poll_settings: ["changed"],
  pool: [...KEPT, "message_posted", "message_deleted", "kept_locked", "reopened", "picks_voided"],
  prediction: ["added", "changed", "deleted", "rekeyed"],
  publication: ["changed"],
  ranking_policy: KEPT,
  record: KEPT,
  result: ["recorded", "cleared", "swapped"],
  robot: KEPT,
  round: ["created", "deleted"],
  score_sheet: KEPT,
  shepherd: KEPT,
  stage: [...KEPT, "extended"],
  submission: ["made", "withdrawn"],
  team: KEPT,
  tie: ["lined_up", "ordered", "reset"],
  token: ["created", "revoked"],
  webhook: KEPT,
} as const;

export type Noun = keyof typeof VERBS;
export type Verb<About extends Noun> = (typeof VERBS)[About][number];
export type EventType = { [About in Noun]: `${About}.${Verb<About>}` }[Noun];

/** The nouns of things that are created, changed and deleted. */
export type KeptNoun = { [About in Noun]: (typeof KEPT)[number] extends Verb<About> ? About : never }[Noun];

/** For an action whose summary opens with its verb: "Created" makes `arena.created`. */
export function typeFrom<About extends Noun>(noun: About, verb: Capitalize<Verb<About>>): EventType {
  return `${noun}.${verb.toLowerCase()}` as EventType;
}

export function inWords(noun: Noun): string {
  return noun.replaceAll("_", " ");
}
