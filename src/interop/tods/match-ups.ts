import { collectionOf, scoringOf, tieFormatOf } from "../../competition/derive/match-rules.ts";
import type { SeatedMatch } from "../../competition/derive/stage-progress.ts";
import { playersIn, setsIn, subMatchesOf } from "../../competition/derive/team-ties.ts";
import type { Scene } from "../../competition/views/scene.ts";
import { type Finish, type Outcome, winnerOf } from "../../draws/outcome.ts";
import type { Seat } from "../../draws/source.ts";
import { formatMoment, localMoment } from "../../schedule/moment.ts";
import { rulesFrom } from "../../scoring/rules.ts";
import { finishedSets, leaderOf, type Pair } from "../../scoring/sets.ts";
import { goalOf, type TieFormat } from "../../scoring/tie-format.ts";
import type { Participants } from "./participants.ts";
import type * as Tods from "./record.ts";

/** What every part of an export is written from. */
export interface Exporting extends Scene {
  participants: Participants;
  /** The games of each series. */
  games: ReadonlyMap<string, SeatedMatch[]>;
}

function scoresIn({ placings }: Finish, sides: readonly string[]): Pair[] {
  const [top, bottom] = sides.map((id) => placings.find(({ entry }) => entry === id)?.score);
  return typeof top === "number" || typeof bottom === "number" ? [[top ?? 0, bottom ?? 0]] : [];
}

/** A plain score is one set. A series has a set for each game, 1-0 where only the winner is known. */
function setsOf({ games }: Exporting, { match, finish, automatic }: SeatedMatch, sides: readonly string[]): Pair[] {
  const played = finish && !automatic ? [] : (games.get(match.id) ?? []).flatMap((game) => game.finish ?? []);
  if (played.length > 0) {
    const wonBy = (game: Finish, side: number): number => Number(winnerOf(game) === sides[side]);
    return played.map((game) => scoresIn(game, sides)[0] ?? [wonBy(game, 0), wonBy(game, 1)]);
  }
  const sets = finish ? setsIn(finish, sides) : [];
  return sets.length > 0 || !finish ? sets : scoresIn(finish, sides);
}

function scoreOf(sets: readonly Pair[], finished: number): Tods.Score {
  return {
    scoreStringSide1: sets.map(([a, b]) => `${a}-${b}`).join(" "),
    scoreStringSide2: sets.map(([a, b]) => `${b}-${a}`).join(" "),
    sets: sets.map((set, index) => {
      const leader = index < finished ? leaderOf(set) : undefined;
      const winningSide = leader === undefined ? undefined : leader + 1;
      return { setNumber: index + 1, side1Score: set[0], side2Score: set[1], winningSide };
    }),
  };
}

function statusOf({ finish, status, seats }: SeatedMatch): Uppercase<Outcome> | "BYE" | "DEAD_RUBBER" {
  if (finish) return finish.outcome.toUpperCase() as Uppercase<Outcome>;
  if (status === "skipped") return seats.every(({ kind }) => kind === "entry") ? "DEAD_RUBBER" : "BYE";
  return status === "live" ? "IN_PROGRESS" : "TO_BE_PLAYED";
}

function playOf(exporting: Exporting, seated: SeatedMatch, sides: readonly string[]): Tods.Play {
  const { facts, games } = exporting;
  const { match, finish, start } = seated;
  const [sets, scoring] = [setsOf(exporting, seated, sides), scoringOf(facts, match)];
  const isWhole = finish?.outcome === "completed" || games.has(match.id);
  const finished = isWhole ? sets.length : finishedSets(rulesFrom(scoring), sets).length;
  const time = start && formatMoment(localMoment(facts.competition.timezone, start));
  const winner = winnerOf(finish);
  return {
    matchUpId: match.id,
    matchUpStatus: statusOf(seated),
    matchUpFormat: scoring.match_format,
    winningSide: winner === undefined ? undefined : sides.indexOf(winner) + 1,
    score: sets.length > 0 ? scoreOf(sets, finished) : undefined,
    timeItems: time
      ? [
          { itemType: "SCHEDULE.DATE", itemValue: time.slice(0, 10) },
          { itemType: "SCHEDULE.TIME.SCHEDULED", itemValue: time.slice(11, 16) },
        ]
      : undefined,
  };
}

function tieFormatFor(format: TieFormat): Tods.TieFormat {
  const { collections, groups = [] } = format;
  const valueGoal = goalOf(format);
  return {
    winCriteria: valueGoal === undefined ? { aggregateValue: true } : { valueGoal },
    collectionGroups: groups.map(({ name, value }, at) => ({
      groupNumber: at + 1,
      groupName: name,
      groupValue: value,
    })),
    collectionDefinitions: collections.map((each, index) => {
      const { set_value, score_value, collection_value, position_values } = each;
      const paysByMatch = (set_value ?? score_value ?? collection_value ?? position_values) === undefined;
      return {
        collectionId: each.name,
        collectionName: each.name,
        collectionOrder: index + 1,
        collectionGroupNumber: groups.findIndex(({ name }) => name === each.group) + 1 || undefined,
        matchUpType: each.type.toUpperCase(),
        matchUpCount: each.count,
        matchUpFormat: each.match_format,
        matchUpValue: paysByMatch ? (each.match_value ?? 1) : undefined,
        setValue: set_value,
        scoreValue: score_value,
        collectionValue: collection_value,
        collectionValueProfiles: position_values?.map((matchUpValue, at) => ({
          collectionPosition: at + 1,
          matchUpValue,
        })),
      };
    }),
  };
}

function lineUpOf({ facts, participants }: Exporting, tie: string, team: string): Tods.Side["lineUp"] {
  const byPlayer = new Map<string, { collectionId: string; collectionPosition: number }[]>();
  for (const part of subMatchesOf(facts, tie)) {
    const players = playersIn(facts, part, team);
    participants.pairUp(players);
    const assignment = { collectionId: part.sub_match.collection, collectionPosition: part.sub_match.position };
    for (const { id } of players) byPlayer.set(id, [...(byPlayer.get(id) ?? []), assignment]);
  }
  return [...byPlayer].map(([id, own]) => ({ participantId: participants.idOf(id), collectionAssignments: own }));
}

/** `seats` are in the order of TODS's sides, which need not be that of the slots. */
export function matchUpOf(exporting: Exporting, seated: SeatedMatch, seats: readonly Seat[]): Tods.MatchUp {
  const { facts, progress } = exporting;
  const sides = seats.map((seat) => (seat.kind === "entry" ? seat.entry : ""));
  const play = playOf(exporting, seated, sides);
  const format = tieFormatOf(facts, seated.match);
  if (!format) return play;
  return {
    ...play,
    matchUpType: "TEAM",
    tieFormat: tieFormatFor(format),
    sides: sides.map((team, index) => ({ sideNumber: index + 1, lineUp: lineUpOf(exporting, seated.match.id, team) })),
    tieMatchUps: subMatchesOf(facts, seated.match.id).flatMap((part) => {
      const { collection, position, order_of_finish } = part.sub_match;
      const own = progress.byId.get(part.id);
      if (!own) return [];
      return {
        ...playOf(exporting, own, sides),
        matchUpType: (collectionOf(facts, part)?.type ?? "singles").toUpperCase(),
        collectionId: collection,
        collectionPosition: position,
        orderOfFinish: order_of_finish ?? undefined,
      };
    }),
  };
}
