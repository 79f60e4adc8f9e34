import { entriesIn } from "../../draws/source.ts";
import { groupBy } from "../../group-by.ts";
import type { Entry } from "../facts/entry.ts";
import { derived, type Facts } from "../facts/facts.ts";
import { collectionOf } from "./match-rules.ts";
import { playingOf } from "./playing.ts";
import type { SeatedMatch } from "./stage-progress.ts";
import { playersIn } from "./team-ties.ts";

type Entries = Pick<Facts, "entries">;

/** A name that more share than this is a placeholder, or too common to suggest anything. */
export const MAX_NAMESAKES = 20;

export const entriesByTeam = derived(["entries"], ({ entries }) => groupBy(entries.all, ({ team_id }) => team_id));

/** The pair or squad that each member is in, by the member's id. */
export const holdersOf = derived(
  ["entries"],
  ({ entries }) => new Map(entries.all.flatMap((holder) => holder.members.map((id) => [id, holder] as const))),
);

/** An entry, and the same person's others. A team's second entry in one division is another side, and is left out. */
function selvesOf(facts: Entries, entry: Entry): Entry[] {
  if (entry.members.length > 0) return [entry];
  const isSelf = (other: Entry): boolean =>
    other.id === entry.id ||
    (other.members.length === 0 && (other.division !== entry.division || [other, entry].some(isMember)));
  const isMember = ({ id }: Entry): boolean => holdersOf(facts).has(id);
  return (entriesByTeam(facts).get(entry.team_id) ?? []).filter(isSelf);
}

/**
 * Says for which entrant somebody plays in a match, if they do: alone in any division, or in a pair or squad.
 * In a team tie they play where the line-up names them, and may play wherever it is still incomplete.
 */
export function sideFinder(facts: Facts, entry: Entry): (seated: SeatedMatch) => Entry | undefined {
  const selves = new Set(selvesOf(facts, entry).map(({ id }) => id));
  const holders = new Set([...selves].flatMap((id) => holdersOf(facts).get(id)?.id ?? []));

  function playsFor({ match }: SeatedMatch, entrant: string): boolean {
    if (selves.has(entrant)) return true;
    if (!match.sub_match) return holders.has(entrant);
    const players = playersIn(facts, match, entrant);
    if (players.some(({ id }) => selves.has(id))) return true;
    const size = collectionOf(facts, match)?.type === "doubles" ? 2 : 1;
    return holders.has(entrant) && players.length < size && !facts.results.get(match.id);
  }
  return (seated) => facts.entries.get(entriesIn(seated.seats).find((entrant) => playsFor(seated, entrant)) ?? "");
}

/** Whether this competition shows two namesakes to be two people: by their birth dates, or by playing as rivals. */
export function areToldApart(facts: Facts, one: string, other: string): boolean {
  const [ones = [], others = []] = [one, other].map((id) => entriesByTeam(facts).get(id));
  const isCommitted = (id: string): boolean => playingOf(facts).has(id) || holdersOf(facts).has(id);
  return ones.some((a) =>
    others.some((b) => {
      const [born, alsoBorn] = [a.personal.birth_date, b.personal.birth_date];
      if (born && alsoBorn && born !== alsoBorn) return true;
      return a.division === b.division && isCommitted(a.id) && isCommitted(b.id);
    }),
  );
}
