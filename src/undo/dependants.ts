import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import { Conflict } from "../refusal.ts";

const NAMES_TOLD = 4;

/** Refuses an undo, naming the matches that stand in its way. */
export function refuseFor(matches: readonly SeatedMatch[], because: (names: string) => string): never {
  const told = matches.slice(0, NAMES_TOLD).map(({ name }) => name);
  const others = matches.length > told.length ? ` and ${matches.length - told.length} more` : "";
  throw new Conflict(`That cannot be undone, because ${because(told.join(", ") + others || "a match")}.`, {
    blocking: matches.map(({ match, num, name }) => ({ id: match.id, num, display_name: name })),
  });
}
