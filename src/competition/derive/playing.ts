import { entriesIn } from "../../draws/source.ts";
import { derived, TABLE_NAMES } from "../facts/facts.ts";
import { progressOf } from "./progress.ts";

/** The entries that are in a stage or a match in their own right. */
export const playingOf = derived(["results", ...TABLE_NAMES, "competition"], (facts): Set<string> => {
  const entrants = [...progressOf(facts).stages.values()].flatMap((stage) => stage.entrants);
  return new Set([...entrants, ...facts.matches.all.flatMap(({ slots }) => entriesIn(slots))]);
});
