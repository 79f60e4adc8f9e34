import type { Option } from "../../kit/fields.tsx";
import { sentence } from "../../kit/words.ts";

export const EVERYTHING = "*";

const USUAL = new Map([
  ["result", "Results"],
  ["champion", "Poll champions"],
  ["point", "Live points"],
  ["match", "Changes to matches"],
  ["booking", "Court bookings"],
  ["delay", "Delays"],
  ["announcement", "Announcements"],
  ["entry", "Entries"],
  ["stage", "Draws"],
  ["round", "Rounds"],
  ["award", "Awards"],
  ["poll", "Polls"],
  ["prediction", "Predictions"],
]);

export function topicName(topic: string): string {
  return topic === EVERYTHING ? "Everything" : (USUAL.get(topic) ?? sentence(topic.replace(/\.\*$/, "")));
}

/** Any that a program chose are offered too, so that saving the form keeps them. */
export function topicOptions(chosen: readonly string[] = []): Option[] {
  const topics = new Set([...USUAL.keys(), ...chosen.filter((topic) => topic !== EVERYTHING)]);
  return [...topics].map((topic) => [topic, topicName(topic)]);
}
