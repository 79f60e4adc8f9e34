import { type AttributeValue, valuesAt } from "../attribute-path.ts";
import { subjectOf } from "../competition/entry-attributes.ts";
import type { Entry } from "../competition/facts/entry.ts";
import { drawable } from "../competition/facts/entry.ts";
import type { Scene } from "../competition/views/scene.ts";
import { compareText } from "../order.ts";
import type { PollView } from "../polls/views.ts";
import type { Chamber, Group } from "./hemicycle.ts";
import { SERIES_COLOURS } from "./picture.ts";

function wordFor(value: AttributeValue): string {
  if (typeof value !== "boolean") return String(value);
  return value ? "Yes" : "No";
}

/** The largest groups first, for as long as there are colours. A mixed pair is a group of its own, such as FR / GB. */
export function entrantsChamber({ facts }: Scene, entries: readonly Entry[], path: string): Chamber {
  const byValue = new Map<string, string[]>();
  for (const entry of entries) {
    const value = valuesAt(subjectOf(facts, entry), path).map(wordFor).sort(compareText).join(" / ");
    const members = byValue.get(value) ?? [];
    members.push(entry.name);
    byValue.set(value, members);
  }
  const groupOf = (name: string, members: string[]): Group => ({ name, members, count: members.length });
  const named = [...byValue]
    .flatMap(([value, members]) => (value === "" ? [] : groupOf(value, members)))
    .sort((a, b) => b.count - a.count || compareText(a.name, b.name));
  const small = named.splice(SERIES_COLOURS);
  const unstated = byValue.get("") ?? [];
  const restName = small.length === 0 ? "Not given" : `Other${unstated.length > 0 ? " or not given" : ""}`;
  const rest = { ...groupOf(restName, [...small.flatMap(({ members = [] }) => members), ...unstated]), isRest: true };
  return {
    title: `${facts.competition.name} by ${path.split(".").at(-1)}`,
    unit: entries.length === 1 ? "entrant" : "entrants",
    groups: rest.count > 0 ? [...named, rest] : named,
  };
}

export function pollChamber({ question, answers }: PollView): Chamber {
  const groups = answers.map(({ name, emoji, votes }) => ({
    name: drawable(emoji) ? `${emoji} ${name}` : name,
    count: votes ?? 0,
  }));
  const unit = groups.reduce((sum, { count }) => sum + count, 0) === 1 ? "vote" : "votes";
  return { title: question, unit: answers.some(({ votes }) => votes === null) ? "not counted yet" : unit, groups };
}
