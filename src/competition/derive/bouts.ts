import { entriesIn } from "../../draws/source.ts";
import { addTo, type Bout, type Spot } from "../../schedule/bouts.ts";
import { MINUTE } from "../../schedule/wall-time.ts";
import type { Facts } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";
import { kindOf, timingOf } from "./match-length.ts";
import { isDue, peopleOf, sidesOf, spotsOf } from "./on-court.ts";
import type { Progress } from "./progress.ts";
import type { SeatedMatch } from "./stage-progress.ts";

const UNPLAYED = { type: null, average: 0, recovery: 0, people: [], officials: [], isDue: false, spot: undefined };

function roundOf({ stage_id, round }: Match): string {
  return `${stage_id} ${round}`;
}

/** The rounds that a listed draw uses more loosely, naming one source twice or feeding a match from its own round. */
function looseRoundsOf(facts: Facts, matches: readonly SeatedMatch[]): Set<string> {
  const [used, loose] = [new Set<string>(), new Set<string>()];
  for (const { match } of matches.filter((each) => !each.match.parent_id)) {
    const round = roundOf(match);
    for (const source of match.slots.filter(({ kind }) => ["entry", "seed", "place"].includes(kind))) {
      const key = round + JSON.stringify(source);
      const feeder = source.kind === "place" ? facts.matches.get(source.match) : undefined;
      if (used.has(key) || feeder?.round === match.round) loose.add(round);
      used.add(key);
    }
  }
  return loose;
}

/** Every match, and the end of every stage, with who could be in it and what it waits for. People are directory teams. */
export function boutsOf(facts: Facts, progress: Progress): Bout[] {
  const spots = spotsOf(facts, progress);
  const looseRounds = looseRoundsOf(facts, progress.matches);
  const partsOf = new Map<string | null, SeatedMatch[]>();
  for (const seated of progress.matches) if (seated.match.parent_id) addTo(partsOf, seated.match.parent_id, seated);
  const withParts = (id: string): string[] => [id, ...(partsOf.get(id) ?? []).map(({ match }) => match.id)];
  const everyoneIn = (entries: readonly string[]): string[] =>
    entries.flatMap((id) => peopleOf(facts, id)).map(({ team_id }) => team_id);

  function feedersOf({ match, seats }: SeatedMatch): Pick<Bout, "after" | "from"> {
    const intake = facts.stages.get(match.stage_id ?? "")?.intake;
    const before = intake?.kind === "stage" ? progress.stages.get(intake.stage) : undefined;
    const links = match.slots.map((source, slot) => {
      const isOpen = seats[slot]?.kind === "undecided";
      if (source.kind === "place")
        return { isOpen, ids: [source.match, ...(source.standby ? [source.standby.match] : [])] };
      return { isOpen, ids: source.kind === "seed" && before && (isOpen || before.finished) ? [before.stage.id] : [] };
    });
    return {
      after: [...new Set(links.flatMap(({ ids }) => ids.flatMap(withParts)))],
      from: links.flatMap(({ isOpen, ids }) => (isOpen ? ids : [])),
    };
  }

  /** Until a line-up is whole, any of the team may play. */
  function playersOf(seated: SeatedMatch): Pick<Bout, "people" | "maybe"> {
    const sides = sidesOf(facts, seated);
    const size = seated.match.sub_match && kindOf(facts, seated.match).type === "doubles" ? 2 : 1;
    return {
      people: [...new Set(sides.flatMap(([, people]) => people.map(({ team_id }) => team_id)))],
      maybe: everyoneIn(sides.flatMap(([entrant, people]) => (people.length < size ? entrant : []))),
    };
  }

  /** A tie that is booked whole keeps its players busy throughout. A series is only its games. */
  function wholeBout(seated: SeatedMatch, parts: readonly SeatedMatch[], spot: Spot | undefined): Partial<Bout> {
    const isWhole = spot && parts.every(({ match }) => !spots.has(match.id));
    const people = isWhole ? [...new Set(parts.flatMap((part) => playersOf(part).people))] : [];
    return { type: null, isDue: Boolean(spot) && isDue(seated), people, maybe: everyoneIn(entriesIn(seated.seats)) };
  }

  function boutOf(seated: SeatedMatch): Bout {
    const { match } = seated;
    const { id, parent_id, sub_match } = match;
    const { average, recovery } = timingOf(facts, match);
    const { after, from } = feedersOf(seated);
    const games = sub_match ? [] : (partsOf.get(parent_id) ?? []);
    const earlierGames = games.slice(0, games.indexOf(seated)).map((game) => game.match.id);
    const round = looseRounds.has(roundOf(match)) || match.kind !== "regular" ? (parent_id ?? id) : roundOf(match);
    const tie = spots.get(parent_id ?? "");
    const bout: Bout = {
      id,
      parent: parent_id,
      turn: `${round} ${sub_match ? `/${sub_match.collection}` : earlierGames.length}`,
      type: kindOf(facts, match).type,
      average: average * MINUTE,
      recovery: recovery * MINUTE,
      ...playersOf(seated),
      officials: (seated.booking?.officials ?? []).flatMap(({ entry }) => facts.entries.get(entry)?.team_id ?? []),
      after: [...after, ...earlierGames],
      from,
      isDue: isDue(seated),
      spot: spots.get(id) ?? (tie && seated.status !== "skipped" ? { ...tie, courts: [], isTimed: false } : undefined),
    };
    const parts = partsOf.get(id);
    return parts ? { ...bout, ...wholeBout(seated, parts, bout.spot) } : bout;
  }

  const staged = [...progress.stages.values()].flatMap(({ stage: { id, intake }, matches, seeds }) => {
    const isOpen = seeds.some(({ kind }) => kind === "undecided");
    const from = intake.kind === "stage" && isOpen ? [intake.stage] : [];
    const after = matches.map(({ match }) => match.id);
    return [...matches.map(boutOf), { ...UNPLAYED, id, turn: id, maybe: everyoneIn(entriesIn(seeds)), after, from }];
  });
  const listed = new Set(staged.map(({ id }) => id));
  return [...staged, ...progress.matches.filter(({ match }) => !listed.has(match.id)).map(boutOf)];
}
