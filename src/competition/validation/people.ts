import { groupBy } from "../../group-by.ts";
import { areToldApart, MAX_NAMESAKES } from "../derive/people.ts";
import { looseNameKey } from "../known-people.ts";
import type { Scene } from "../views/scene.ts";
import { listOf, type Problem } from "./problem.ts";

/** One person who is entered as two can be booked on two courts at once. Without courts, no harm is done here. */
export function* namesakes({ facts }: Scene): Generator<Problem> {
  if (facts.bookings.size === 0 && facts.arenas.all.every(({ hours }) => hours.length === 0)) return;
  const people = facts.entries.all.filter(({ members, status }) => members.length === 0 && status !== "withdrawn");
  const names = [...groupBy(people, ({ name }) => looseNameKey(name)).values()].flatMap((group) => {
    const doubled =
      group.length <= MAX_NAMESAKES &&
      group.find((one) =>
        group.some(
          (other) =>
            other.team_id !== one.team_id &&
            other.division !== one.division &&
            !areToldApart(facts, one.team_id, other.team_id),
        ),
      );
    return doubled ? doubled.name : [];
  });
  if (names.length === 0) return;
  const message =
    `Entered as different people in different divisions: ${listOf(names)}. ` +
    "They can be put on two courts at once. Join any who are one person, under Entries, People.";
  yield { code: "namesakes", level: "hint", message };
}
