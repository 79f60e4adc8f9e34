import { z } from "zod";
import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import type { Facts } from "../competition/facts/facts.ts";
import { Id, Slug } from "../competition/facts/fields.ts";

export const Step = z
  .object({
    kind: z.enum([
      "add_entries",
      "set_up_courts",
      "draw",
      "fit_timetable",
      "open_pool",
      "collect_predictions",
      "fill_courts",
      "enter_results",
      "pair_round",
      "order_ties",
      "settle_match",
      "fill_lines",
      "post_poll",
      "await_poll",
      "champion",
    ]),
    title: z.string(),
    hint: z.string(),
    state: z.enum(["done", "next", "later"]),
    stage: Id.optional().describe("The stage to act on."),
    match: Id.optional().describe("The match to act on."),
    pool: Slug.optional(),
  })
  .meta({ id: "Step" });
export type Step = z.infer<typeof Step>;

/** A step before it has its place in a list, where the first that is not done is the next. */
export type Task = Omit<Step, "state"> & { isDone: boolean };

const MAX_NAMES = 4;
const LIST = new Intl.ListFormat("en-GB");

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function namesOf({ entries }: Facts, ids: readonly string[]): string {
  const names = ids.map((id) => entries.require(id).name);
  const others = names.length - MAX_NAMES + 1;
  return LIST.format(others > 1 ? [...names.slice(0, MAX_NAMES - 1), `${others} others`] : names);
}

/** Those that somebody plays: no byes, and a series or a team tie only as its parts. */
export function playable(matches: readonly SeatedMatch[]): SeatedMatch[] {
  const wholes = new Set(matches.map(({ match }) => match.parent_id));
  return matches.filter(
    ({ match, status, seats }) =>
      status !== "skipped" &&
      status !== "cancelled" &&
      !wholes.has(match.id) &&
      seats.every(({ kind }) => kind !== "bye"),
  );
}

export function isOpen({ status }: SeatedMatch): boolean {
  return status === "ready" || status === "live";
}

export function isPlayed({ status }: SeatedMatch): boolean {
  return status === "done";
}
