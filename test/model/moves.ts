// What a random organiser may try. A move gives a request, and says what must show if the server accepts it.
import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import type { Dice } from "../fuzz/dice.ts";
import { CHANNEL } from "../polls/stand-in.ts";
import { hasParts, isOpen, isPlayable, matchIn, placesIn, type Seen, stageOf, teamsOf } from "./seen.ts";
import { at } from "./set-up.ts";

export interface Attempt {
  request: [method: string, path: string, body?: unknown];
  /** Sent by an admin unless one of the two scorers is named. */
  scorer?: 0 | 1;
  /** The match whose result it means to change. */
  target?: string;
  shows(after: Seen, answer, read): unknown;
}

type Move = (seen: Seen, dice: Dice) => Attempt | undefined;

/** A move on one item that fits, if there is any. */
const on =
  (choices: (seen: Seen) => unknown[], attempt: (item, seen: Seen, dice: Dice) => Attempt): Move =>
  (seen, dice) => {
    const item = dice.pick(choices(seen));
    return item === undefined ? undefined : attempt(item, seen, dice);
  };

const playable = (seen: Seen) => seen.matches.filter(isPlayable);
const games = (seen: Seen) => playable(seen).filter((match) => !hasParts(seen, match));
const played = (seen: Seen) => seen.matches.filter(({ status, scores }) => status === "done" && scores);
const withStatus = (status: string) => (seen: Seen) => seen.entries.filter((entry) => entry.status === status);
const tableStages = (seen: Seen) => seen.stages.filter(({ type }) => type === "league");
const cascade = (dice: Dice) => dice.pick(["", "?cascade=clear", "?cascade=swap"]);
const rowOf = (seen: Seen, slug: string, code: string) => seen.tables[slug].find((row) => row.code === code);

function scoring(match, dice: Dice, query = ""): Attempt {
  const scores = Object.fromEntries(teamsOf(match).map((code) => [code, dice.below(4)]));
  return {
    request: ["PUT", `/matches/${match.id}/result${query}`, { scores }],
    target: match.id,
    shows: (after) => assert.deepEqual(matchIn(after, match.id).scores.game, scores),
  };
}

function changingStatus(from: string, status: string): Move {
  return on(withStatus(from), ({ code }) => ({
    request: ["PATCH", `/entries/${code}`, { status }],
    shows(after) {
      assert.equal(after.entries.find((entry) => entry.code === code).status, status);
      if (status !== "withdrawn") return;
      const theirs = after.matches.filter((match) => match.status === "ready" && match.teams.includes(code));
      assert.deepEqual(
        theirs.filter((match) => teamsOf(match).length === 2),
        [],
      );
    },
  }));
}

const RESULTS: Record<string, Move> = {
  score: on(games, (match, _, dice) => scoring(match, dice)),
  "score as a scorer": on(games, (match, _, dice) => ({ ...scoring(match, dice), scorer: 0 })),
  "score a series or tie whole": on(
    (seen) => seen.matches.filter((match) => hasParts(seen, match) && isOpen(match)),
    (match, _, dice) => scoring(match, dice),
  ),
  correct: on(played, (match, _, dice) => scoring(match, dice, cascade(dice))),
  "correct as a scorer": on(played, (match, _, dice) => ({ ...scoring(match, dice, cascade(dice)), scorer: 1 })),
  clear: on(played, ({ id }, _, dice) => ({
    request: ["DELETE", `/matches/${id}/result${cascade(dice)}`],
    target: id,
    async shows(_after, _answer, read) {
      // A point log that the result had cut short carries on.
      const left = (await read("/export")).results.find((row) => row.id === id);
      assert.equal(left?.outcome ?? "in_progress", "in_progress");
    },
  })),
  "give an outcome": on(playable, (match, _, dice) => {
    const outcome = dice.pick(["walkover", "retired", "in_progress", "double_walkover", "cancelled"]);
    const winner = ["walkover", "retired"].includes(outcome) ? dice.pick(teamsOf(match)) : undefined;
    return {
      request: ["PUT", `/matches/${match.id}/result`, { outcome, winner }],
      target: match.id,
      shows(after) {
        const shown = matchIn(after, match.id);
        assert.equal(shown.outcome, outcome);
        if (winner) assert.equal(shown.winner, winner);
      },
    };
  }),
  "hand in a sheet": on(
    (seen) =>
      games(seen)
        .filter((match) => stageOf(seen, match).slug === "south-0")
        .slice(0, 1),
    (match, _, dice) => {
      const goals = dice.chance(0.8) ? 1 : 2;
      const [first, second] = teamsOf(match);
      return {
        request: ["PUT", `/matches/${match.id}/sheet`, { teams: { [first]: { values: { goals } }, [second]: {} } }],
        scorer: dice.pick([0, 1]),
        target: match.id,
        shows(after, { status }) {
          if (status !== "recorded") return assert.match(status, /awaiting|disputed/);
          assert.deepEqual(matchIn(after, match.id).scores.game, { [first]: 2 * goals, [second]: 0 });
        },
      };
    },
  ),
  "score a point": on(games, (match) => ({
    request: ["POST", `/matches/${match.id}/points`, { winner: teamsOf(match)[0] }],
    target: match.id,
    shows: (after) => assert.equal(matchIn(after, match.id).status, "live"),
  })),
  "add external points": on(tableStages, ({ slug, seeds }, seen, dice) => {
    const team = dice.pick(seeds);
    const total = (view) => rowOf(view, slug, team).league_points ?? rowOf(view, slug, team).points;
    return {
      request: ["POST", `/external-points${cascade(dice)}`, { team, league_points: 2, label: "Bonus" }],
      shows: (after) => assert.equal(total(after), total(seen) + 2),
    };
  }),
};

const FIELD: Record<string, Move> = {
  withdraw: changingStatus("accepted", "withdrawn"),
  "come back": changingStatus("withdrawn", "accepted"),
  replace: on(
    (seen) => seen.stages.filter(({ from }) => !from),
    ({ id, slug, seeds, division }, _, dice) => {
      const [leaving, joining] = [dice.pick(seeds), `${division[0]}0`.toUpperCase()];
      return {
        request: ["POST", `/stages/${slug}/replacements${cascade(dice)}`, { leaving, joining }],
        shows(after) {
          assert.ok(after.stages.find((stage) => stage.id === id).seeds.includes(joining));
          const open = after.matches.filter((match) => match.stage === id && isOpen(match));
          assert.deepEqual(
            open.filter(({ teams }) => teams.includes(leaving)),
            [],
          );
        },
      };
    },
  ),
  "pair a round": on(
    (seen) => seen.stages.filter(({ format }) => format === "swiss"),
    ({ id, slug }, seen) => {
      const rounds = (view) =>
        Math.max(0, ...view.matches.filter(({ stage }) => stage === id).map(({ round }) => round));
      return {
        request: ["POST", `/stages/${slug}/rounds`, {}],
        shows: (after) => assert.equal(rounds(after), rounds(seen) + 1),
      };
    },
  ),
  "change a match's length": on(
    (seen) => seen.matches.filter((match) => !match.parent && isOpen(match)),
    ({ id }, _, dice) => {
      const best_of = dice.pick([1, 3]);
      return {
        request: ["PATCH", `/matches/${id}`, { best_of }],
        shows(after) {
          const parts = after.matches.filter(({ parent, sub_match }) => parent === id && !sub_match);
          assert.equal(Math.max(1, parts.length), best_of);
        },
      };
    },
  ),
};

const CLOCK: Record<string, Move> = {
  delay: (seen, dice) => ({
    request: [
      "POST",
      "/delays",
      { seconds: dice.pick([-120, 180, 3600]), at: dice.pick(["next", "current", at("12:30")]) },
    ],
    shows: (after, answer) =>
      assert.equal(
        answer.effect.moved.length + answer.effect.dropped.length > 0,
        !isDeepStrictEqual(placesIn(after), placesIn(seen)),
      ),
  }),
  "change the slots": (seen, dice) => {
    const match = dice.pick([120, 180, 360]);
    return {
      request: ["PATCH", "/config", { match_slots: { match } }],
      async shows(after, _, read) {
        assert.equal((await read("/config")).config.match_slots.match, match);
        for (const { id } of played(seen)) assert.deepEqual(placesIn(after)[id], placesIn(seen)[id]);
      },
    };
  },
  "move a match": on(playable, ({ id }, _, dice) => {
    const arena = dice.pick([..."AB"]);
    return {
      request: ["PATCH", `/matches/${id}`, { arena }],
      shows(after) {
        const moved = after.matches.filter((match) => [match.id, match.parent].includes(id) && isOpen(match));
        assert.ok(moved.some((match) => match.arena === arena));
      },
    };
  }),
  "fill the courts": () => ({
    request: ["POST", "/order-of-play", {}],
    shows(after, { scheduled }) {
      for (const { match } of scheduled) assert.ok(matchIn(after, match.id ?? match).booking);
    },
  }),
};

const AUDIENCE: Record<string, Move> = {
  embargo: on(
    (seen) => seen.stages,
    ({ id, slug }, _, dice) => {
      const embargo = dice.pick([at("23:00"), null]);
      return {
        request: ["PATCH", "/publication", { stages: { [slug]: { embargo } } }],
        async shows(_after, _answer, read) {
          const { matches } = await read("/matches", { token: null });
          if (embargo)
            assert.deepEqual(
              matches.filter(({ stage }) => stage === id),
              [],
            );
          else assert.equal((await read("/publication")).stages?.[slug]?.embargo ?? null, null);
        },
      };
    },
  ),
  "start a poll": on(games, ({ id }) => ({
    request: ["POST", "/polls", { channel_id: CHANNEL, hours: 24, match_id: id }],
    shows: (after) => assert.equal(after.polls.at(-1).match_id, id),
  })),
  "decide a poll": on(
    (seen) => seen.polls.filter(({ status }) => status !== "closed"),
    ({ number, match_id, answers }, _, dice) => {
      const winner = dice.pick(answers).code;
      return {
        request: ["POST", `/polls/${number}/decide`, { winner }],
        scorer: dice.pick([0, undefined]),
        target: match_id,
        shows: (after) => assert.equal(matchIn(after, match_id).winner, winner),
      };
    },
  ),
  "open a pool": on(
    (seen) => seen.stages.filter(({ type }) => type === "knockout"),
    ({ slug }) => ({
      request: ["POST", "/pools", { slug, stage: slug }],
      shows: (after) => assert.ok(after.pools.some((pool) => pool.slug === slug)),
    }),
  ),
  predict: on(
    (seen) => seen.pools,
    ({ slug }, seen, dice) => {
      const name = `Fan ${seen.leaderboards[slug].length}`;
      return {
        request: ["POST", `/pools/${slug}/predictions`, { name, bracket: dice.pick(["R121", "R422", "R11", "R4121"]) }],
        shows: (after) => assert.ok(after.leaderboards[slug].some((row) => row.name === name)),
      };
    },
  ),
};

export const MOVES = { ...RESULTS, ...FIELD, ...CLOCK, ...AUDIENCE };

/** Scoring comes up most, so that events get as far as their finals. */
export const DECK = [
  ...Object.keys(MOVES),
  ...Array(14).fill("score"),
  ...Array(3).fill("hand in a sheet"),
  "pair a round",
  "predict",
];
