import { z } from "zod";
import { type Category, type Person, readAgeCode, reasonsAgainst } from "../../draws/eligibility.ts";
import { BadRequest } from "../../refusal.ts";
import { formatMoment, momentIn, storedMoment } from "../../schedule/moment.ts";
import { courtRulesOf } from "../derive/match-length.ts";
import type { Draft } from "../draft.ts";
import { membersOf, ratingOf } from "../entry-attributes.ts";
import { type Eligibility, USUAL_RATING_PATH } from "../facts/division.ts";
import type { Entry } from "../facts/entry.ts";

const MAX_TOLD = 5;
const BirthDate = z.iso.date();

function readGender(value: unknown): string | undefined {
  const text = typeof value === "string" ? value.trim().toLowerCase() : "";
  if (/^(f|female|w|woman|girl)$/.test(text)) return "female";
  return /^(m|male|man|boy)$/.test(text) ? "male" : text.slice(0, 40) || undefined;
}

/** The competition's dates, or the days that its periods span, or else today. */
function daysOf({ facts, now }: Draft): string[] {
  const { first_day, last_day } = courtRulesOf(facts);
  if (first_day && last_day) return [first_day, last_day];
  const times = facts.periods.all.flatMap(({ start_time, end_time }) => [start_time, end_time]);
  const instants = times.length > 0 ? times.map((time) => storedMoment(time).ms) : [Date.parse(now)];
  return instants.map((ms) => formatMoment(momentIn(facts.competition.timezone, ms)).slice(0, 10)).sort();
}

function categoryOf(draft: Draft, { gender, age, rating, first_day, last_day }: Eligibility): Category {
  const given = [first_day, last_day].filter((day) => day !== undefined);
  const days = age && given.length === 0 ? daysOf(draft) : given;
  const bounds = typeof age === "string" ? readAgeCode(age) : age;
  return {
    gender,
    age: bounds && { ...bounds, first_day: days[0] ?? "", last_day: days.at(-1) ?? "" },
    rating: rating && { ...rating, name: (rating.path ?? USUAL_RATING_PATH).replace(/^attributes\./, "") },
  };
}

function personOf({ facts }: Draft, entry: Entry, { rating }: Category): Person {
  return {
    name: entry.name,
    gender: readGender(entry.personal.gender ?? entry.attributes.gender),
    birth_date: BirthDate.safeParse(entry.personal.birth_date).data,
    rating: rating && ratingOf(facts, entry, rating.name),
  };
}

/** Every reason why these people, together, fall outside the limits. */
export function reasonsAgainstEntries(draft: Draft, people: readonly Entry[], limits: Eligibility): string[] {
  const category = categoryOf(draft, limits);
  return reasonsAgainst(
    people.map((person) => personOf(draft, person, category)),
    category,
  );
}

/** Refuses them all if any is not eligible for its division, and gives every reason for each. */
export function checkEligibility(draft: Draft, entries: readonly Entry[]): void {
  const { facts } = draft;
  const categories = new Map(
    facts.divisions.all.map(({ slug, eligibility }) => [slug, categoryOf(draft, eligibility)]),
  );
  const rejected = entries.flatMap((entry) => {
    const category = categories.get(entry.division);
    if (!category || entry.status === "official") return [];
    const people = entry.members.length > 0 ? membersOf(facts, entry) : [entry];
    const reasons = reasonsAgainst(
      people.map((person) => personOf(draft, person, category)),
      category,
    );
    return reasons.length > 0 ? [{ name: entry.name, division: entry.division, reasons }] : [];
  });
  if (rejected.length === 0) return;
  const others = rejected.length > MAX_TOLD ? [`Nor can ${rejected.length - MAX_TOLD} more.`] : [];
  function told(called: (division: string) => string): string {
    const first = rejected.slice(0, MAX_TOLD);
    const each = first.map(
      ({ name, division, reasons }) => `${name} cannot enter ${called(division)}: ${reasons.join("; ")}.`,
    );
    return [...each, ...others].join(" ");
  }
  const nameOf = (slug: string): string => facts.divisions.all.find((division) => division.slug === slug)?.name ?? slug;
  throw new BadRequest(
    {
      forPrograms: `${told(String)} Correct attributes.gender, personal.birth_date (written 2008-06-04) or the rating, or give waive_checks.`,
      forPeople: `${told(nameOf)} Correct the details, or let them in anyway.`,
      reason: "not_eligible",
    },
    { rejected },
  );
}
