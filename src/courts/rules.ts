import type { z } from "zod";
import { courtRulesOf } from "../competition/derive/match-length.ts";
import { matchesByDate } from "../competition/derive/on-court.ts";
import { progressOf } from "../competition/derive/progress.ts";
import type { Draft } from "../competition/draft.ts";
import { CourtRules } from "../competition/facts/booking.ts";
import type { Facts } from "../competition/facts/facts.ts";
import type { Arena } from "../competition/facts/venue.ts";
import { divisionFor } from "../competition/lookup.ts";
import { BadRequest, Conflict } from "../refusal.ts";
import { dayTerm, listFields, term, worded } from "../wording.ts";

export const RulesView = CourtRules.omit({ id: true }).meta({ id: "CourtRules" });

export const RulesPatch = RulesView.partial()
  .strict()
  .meta({ example: { first_day: "2030-06-01", last_day: "2030-06-02", daily_limits: { singles: 2, total: 3 } } });

export function viewRules(facts: Facts): z.infer<typeof RulesView> {
  const { first_day, last_day, strict_chronology, daily_limits, timings, categories } = courtRulesOf(facts);
  return { first_day, last_day, strict_chronology, daily_limits, timings, categories };
}

export function isCompetitionDay(facts: Facts, date: string): boolean {
  const { first_day, last_day } = courtRulesOf(facts);
  return (first_day ?? date) <= date && date <= (last_day ?? date);
}

export function checkDay(facts: Facts, date: string, field: string): void {
  if (isCompetitionDay(facts, date)) return;
  const { first_day, last_day } = courtRulesOf(facts);
  const [verb, bound] = first_day && date < first_day ? ["starts", first_day] : ["ends", last_day];
  const advice = term("PATCH /court-rules changes that.", "Choose another day, or change its days of play.");
  throw new BadRequest({
    ...worded`${field}: ${dayTerm(date)} is outside the competition, which ${verb} on ${dayTerm(bound)}. ${advice}`,
    remedies: ["edit_court_rules"],
  });
}

export function courtNamed({ arenas }: Facts, name: string, field: string): Arena {
  const court = arenas.all.find((arena) => arena.name === name);
  if (!court)
    throw new BadRequest({ message: `${field}: there is no court ${name}.`, forPrograms: "GET /arenas lists them." });
  return court;
}

export function courtsAt({ arenas }: Facts, venue: string, field: string): Arena[] {
  const courts = arenas.all.filter((arena) => arena.venue === venue);
  if (courts.length === 0)
    throw new BadRequest({
      message: `${field}: no court is at ${venue}.`,
      forPrograms: "GET /arenas gives their venues.",
    });
  return courts;
}

/** Each field that is given replaces the old one whole. */
export function changeRules(draft: Draft, patch: z.infer<typeof RulesPatch>): void {
  const { facts } = draft;
  const before = viewRules(facts);
  const after = { ...before, ...patch };
  if (after.first_day && after.last_day && after.first_day > after.last_day) {
    throw new BadRequest(
      worded`first_day: must not be after ${term("last_day,", "the last day,")} which is ${dayTerm(after.last_day)}.`,
    );
  }
  for (const [index, { division }] of (patch.timings ?? []).entries()) {
    divisionFor(facts, division, `timings[${index}].division`);
  }
  for (const division of Object.keys(patch.categories ?? {})) divisionFor(facts, division, "categories");

  draft.put("court_rules", { ...after, id: facts.competition.id });
  for (const [date, [first]] of matchesByDate(progressOf(facts))) {
    if (isCompetitionDay(draft.facts, date) || !isCompetitionDay(facts, date)) continue;
    throw new Conflict(
      worded`${first?.name} is booked for ${dayTerm(date)}, which would be outside the competition. Move it first.`,
    );
  }
  const summary = `Changed the court rules: ${listFields(Object.keys(patch))}.`;
  draft.announce("court_rules.changed", summary, { before, after });
}
