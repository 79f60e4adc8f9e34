import { createHash } from "node:crypto";
import { parse } from "node:path";
import { newCompetition } from "../../competition/actions/competitions.ts";
import type { Incoming } from "../../competition/actions/import.ts";
import { codeMaker } from "../../competition/codes.ts";
import { MAIN_DIVISION } from "../../competition/facts/division.ts";
import { type Entry, MAX_ENTRIES, newEntry } from "../../competition/facts/entry.ts";
import { type Facts, factsOf } from "../../competition/facts/facts.ts";
import { derivedId } from "../../competition/facts/fields.ts";
import { type Match, newMatch, type Result } from "../../competition/facts/match.ts";
import { MAX_POLL_HOURS, type Poll } from "../../competition/facts/poll.ts";
import type { Stage } from "../../competition/facts/stage.ts";
import { FORMATS } from "../../competition/formats.ts";
import { answersFor, newPoll } from "../../polls/request.ts";
import { USUAL_QUESTION } from "../../polls/settings.ts";
import { restoreVotingRecord } from "../../polls/voting-record.ts";
import { BadRequest } from "../../refusal.ts";
import type { BotFile, BotPoll } from "./file.ts";

const HOUR_MS = 3_600_000;
/** What the older program's polls ran for. */
const USUAL_HOURS = 23;
/** Stands for a time that the file does not hold, and is the same at every import. */
const LONG_AGO = new Date(0).toISOString();

interface Judged extends BotPoll {
  round: number;
  /** The index of the entry that it put out. */
  loser: number | undefined;
  /** The votes name a loser, who stayed in all the same. */
  isOverruled: boolean;
}

function checkFile({ path, entries, polls }: BotFile): void {
  if (entries.length > MAX_ENTRIES) throw new BadRequest(`A competition holds at most ${MAX_ENTRIES} entries.`);
  const known = new Set<string>();
  for (const { key, name } of entries) {
    if (known.has(key)) throw new BadRequest(`${path} lists ${name} twice. Rename one in its entries table.`);
    known.add(key);
  }
  for (const { number, keys } of polls) {
    const stranger = keys.find((key) => !known.has(key));
    if (stranger === undefined && keys[0] !== keys[1]) continue;
    const fault = stranger === undefined ? `${keys[0]} twice` : `${stranger}, which is not in its entries table`;
    throw new BadRequest(`Poll ${number} of ${path} names ${fault}. Correct the one or the other.`);
  }
}

/** No column names a winner. The longer list of voters does, but the bot's own word on who is out comes first. */
function judge({ entries, polls }: BotFile): Judged[] {
  const out = new Set(entries.filter(({ state }) => state === "out").map(({ key }) => key));
  const lastPoll = new Map(polls.flatMap((poll) => poll.keys.map((key) => [key, poll])));
  const lastRound = new Map<string, number>();
  let round = 1;
  return polls.map((poll) => {
    round = Math.max(round, poll.round ?? 1, ...poll.keys.map((key) => (lastRound.get(key) ?? 0) + 1));
    for (const key of poll.keys) lastRound.set(key, round);
    if (!poll.voters) return { ...poll, round, loser: undefined, isOverruled: false };
    const wentOut = poll.keys.map((key) => out.has(key) && lastPoll.get(key) === poll);
    const lead = poll.voters[0].length - poll.voters[1].length;
    if (lead === 0) {
      return {
        ...poll,
        round,
        loser: wentOut[0] === wentOut[1] ? undefined : wentOut.indexOf(true),
        isOverruled: false,
      };
    }
    const behind = lead > 0 ? 1 : 0;
    return { ...poll, round, loser: wentOut[behind] ? behind : undefined, isOverruled: !wentOut[behind] };
  });
}

/** One that is out though it lost no poll was taken out by hand. */
function entriesOf(file: BotFile, judged: readonly Judged[], competitionId: string, now: string): Map<string, Entry> {
  const beaten = new Set(judged.map(({ keys, loser }) => keys[loser ?? -1]));
  const codeFor = codeMaker(new Set());
  return new Map(
    file.entries.map(({ key, name, emoji, state }, position) => {
      const id = derivedId(competitionId, "entry", key);
      const code = codeFor(name);
      const left = state === "out" && !beaten.has(key) && ({ status: "withdrawn", withdrawn_at: LONG_AGO } as const);
      return [key, newEntry({ id, position, team_id: id, code, name, emoji, ...left }, now)];
    }),
  );
}

function pollIdOf(competitionId: string, { number }: BotPoll): string {
  return derivedId(competitionId, "poll", number);
}

function resultOf({ voters, loser, isOverruled, message }: Judged, id: string, pair: Entry[], now: string): Result[] {
  if (!voters) return [];
  const lines = pair.map(({ id: entry }, index) => {
    const score = isOverruled ? null : (voters[index]?.length ?? 0);
    return { entry, score, disqualified: false, absent: false, league_points: null };
  });
  const winner = loser !== undefined && lines[0]?.score === lines[1]?.score ? (pair[1 - loser]?.id ?? null) : null;
  return [
    {
      id,
      outcome: "completed",
      lines,
      winner,
      side_scores: null,
      sheet: null,
      recorded_at: message?.expires_at ?? now,
    },
  ];
}

function pollOf({ number, voters, loser, message }: Judged, id: string, match: Match, pair: Entry[]): Poll {
  const hours = Math.round((Date.parse(message?.expires_at ?? "") - Date.parse(message?.posted_at ?? "")) / HOUR_MS);
  const winner = pair[1 - (loser ?? -1)]?.id ?? null;
  return newPoll({
    ...message,
    id,
    number,
    match_id: match.id,
    status: voters ? "closed" : "open",
    outcome: voters && (winner ? "won" : "tied"),
    winner,
    question: USUAL_QUESTION,
    hours: Math.min(Math.max(hours || USUAL_HOURS, 1), MAX_POLL_HOURS),
    answers: answersFor(pair).map((answer, index) => ({ ...answer, votes: voters?.[index]?.length ?? null })),
    created_at: match.created_at,
    requested_at: message?.posted_at ?? LONG_AGO,
    closed_at: (voters && message?.expires_at) ?? null,
  });
}

function factsFrom(file: BotFile, judged: readonly Judged[], competitionId: string, now: string): Facts {
  const entries = entriesOf(file, judged, competitionId, now);
  const stage: Stage = {
    id: derivedId(competitionId, "stage"),
    position: 0,
    slug: "bracket",
    name: FORMATS.rolling.title,
    division: MAIN_DIVISION,
    format: "rolling",
    intake: { kind: "everyone" },
    size: 0,
    options: {},
  };
  const rows = judged.map((poll, position) => {
    const pair = poll.keys.flatMap((key) => entries.get(key) ?? []);
    const match = newMatch({
      id: derivedId(competitionId, "match", poll.number),
      position,
      stage_id: stage.id,
      key: String(position + 1),
      round: poll.round,
      slots: pair.map(({ id }) => ({ kind: "entry", entry: id })),
      created_at: poll.message?.posted_at ?? now,
    });
    const results = resultOf(poll, match.id, pair, now);
    return { match, results, poll: pollOf(poll, pollIdOf(competitionId, poll), match, pair) };
  });
  return factsOf(newCompetition({ id: competitionId, slug: "bracket", name: parse(file.path).name }, now), {
    entries: [...entries.values()],
    stages: [stage],
    matches: rows.map(({ match }) => match),
    results: rows.flatMap(({ results }) => results),
    polls: rows.map(({ poll }) => poll),
  });
}

/** Bracket bot's database as a rolling stage, which goes on pairing just as the bot would have. */
export function bracketBotImport(file: BotFile, now: string): Incoming & { warnings: string[] } {
  checkFile(file);
  const judged = judge(file);
  return {
    source: `bracket-bot:${file.path}`,
    slug: parse(file.path).name,
    state: createHash("sha1").update(JSON.stringify(file)).digest("hex"),
    warnings: judged
      .filter(({ isOverruled }) => isOverruled)
      .map(({ number }) => `The loser of poll ${number} stayed in, so its match is recorded as a tie.`),
    build: (competitionId) => factsFrom(file, judged, competitionId, now),
    finish: (draft) =>
      restoreVotingRecord(draft, {
        voters: file.users,
        votes: judged.map((poll) => ({ poll: pollIdOf(draft.facts.competition.id, poll), answers: poll.voters ?? [] })),
      }),
  };
}
