import type { z } from "zod";
import { MAIN_DIVISION } from "../../competition/facts/division.ts";
import { newEntry } from "../../competition/facts/entry.ts";
import { type Facts, factsOf } from "../../competition/facts/facts.ts";
import { derivedId, type Listed } from "../../competition/facts/fields.ts";
import { type Match, newMatch, type Result } from "../../competition/facts/match.ts";
import { PLAIN_DELAY } from "../../competition/facts/period.ts";
import type { Stage } from "../../competition/facts/stage.ts";
import { redrawStages } from "../../competition/redraw.ts";
import type { Source } from "../../draws/source.ts";
import type { Contents } from "./contents.ts";

/** What a compstate does not say about itself. */
interface Identity {
  id: string;
  slug: string;
  name: string;
  now: string;
}

export function entryId(competitionId: string, tla: string): string {
  return derivedId(competitionId, "entry", tla);
}

export function stageId(competitionId: string, slug: "league" | "knockout"): string {
  return derivedId(competitionId, "stage", slug);
}

function stagesOf({ knockout }: Contents, id: string): Stage[] {
  const [league, final] = [stageId(id, "league"), stageId(id, "knockout")];
  const { format, options } = knockout;
  const stages: Omit<Stage, "position" | "division" | "size">[] = [
    { id: league, slug: "league", name: "League", format: "league", intake: { kind: "everyone" }, options: {} },
    { id: final, slug: "knockout", name: "Knockout", format, intake: { kind: "stage", stage: league }, options },
  ];
  return stages.map((stage, position) => ({ ...stage, position, division: MAIN_DIVISION, size: 0 }));
}

function leagueMatches({ league, schedule, teams }: Contents, { id, now }: Identity): Match[] {
  // With no period at all the timetable would list the matches untimed, where SRComp has none.
  if (!schedule.periods.some(({ type }) => type === "league")) return [];
  const stage_id = stageId(id, "league");
  const sourceOf = (code: string | null): Source => {
    if (code === null) return { kind: "empty" };
    return teams.has(code) ? { kind: "entry", entry: entryId(id, code) } : { kind: "open" };
  };
  return league.map(({ num, arena, teams: corners }, position) => {
    const key = `match-${num}-${arena ?? ""}`;
    const gap_before = schedule.spacing.find(({ first, last }) => first <= num && num <= last)?.seconds ?? 0;
    const placed = { time_slot: num, arena, gap_before, slots: corners.map(sourceOf) };
    return newMatch({ id: derivedId(stage_id, key), stage_id, key, position, created_at: now, ...placed });
  });
}

function knockoutMatches({ knockout, schedule }: Contents, { id, now }: Identity): Match[] {
  const stage_id = stageId(id, "knockout");
  const games = knockout.games.map(({ field: _, slots, ...game }) => ({
    ...game,
    slots: slots.map(({ source }) =>
      source.kind === "place" ? { ...source, match: derivedId(stage_id, source.match) } : source,
    ),
  }));
  const tiebreaker = { kind: "tiebreaker", key: "tiebreaker", start_time: schedule.tiebreaker ?? null } as const;
  return [...games, ...(schedule.tiebreaker ? [tiebreaker] : [])].map((game, position) =>
    newMatch({ ...game, id: derivedId(stage_id, game.key), stage_id, position, created_at: now }),
  );
}

/** A slot with no game must not hold up the seeding, as a match that awaits its result would. */
function cancellations(matches: readonly Match[], now: string): Result[] {
  const blank = { outcome: "cancelled", side_scores: null, winner: null, sheet: null, recorded_at: now } as const;
  return matches
    .filter(({ kind, slots }) => kind === "regular" && slots.length === 0)
    .map(({ id }) => ({ ...blank, id, lines: [] }));
}

/** The competition before any sheet is scored. It already has every match's number and arena. */
export function planOf(contents: Contents, identity: Identity): Facts {
  const { id, slug, name, now } = identity;
  const { timezone, slot, staging, periods, delays } = contents.schedule;
  const stamps = { created_at: now, updated_at: now };
  const entryOf = (code: string): string => entryId(id, code);

  function listed<Item>(
    kind: string,
    items: Item[],
    keyOf?: (item: Item) => string | number,
  ): (Item & z.infer<typeof Listed>)[] {
    return items.map((item, position) => ({ ...item, position, id: derivedId(id, kind, keyOf?.(item) ?? position) }));
  }
  const byName = (item: { name: string }): string => item.name;

  const entries = [...contents.teams].map(([tla, { image, ...team }], position) =>
    newEntry(
      {
        ...team,
        id: entryOf(tla),
        position,
        team_id: derivedId(id, "team", team.code),
        image: image ? { digest: image.digest, media_type: "image/png" as const, updated_at: now } : null,
      },
      now,
    ),
  );
  const locations = contents.regions.map(({ shepherd, teams, ...region }) => ({
    ...region,
    shepherd_id: shepherd === undefined ? null : derivedId(id, "shepherd", shepherd),
    entries: teams.map(entryOf),
  }));
  const external = contents.external.map(({ team, ...points }) => ({
    ...points,
    entry: entryOf(team),
    stage_id: null,
  }));
  const awards = contents.awards.map(({ winners, ...award }) => ({ ...award, entries: winners.map(entryOf) }));

  const matches = [...leagueMatches(contents, identity), ...knockoutMatches(contents, identity)];

  const facts = factsOf(
    { id, slug, name, timezone, timing: { slot, staging }, attributes: {}, preset: null, ...stamps },
    {
      entries,
      arenas: listed("arena", contents.arenas, byName),
      corners: listed("corner", contents.corners, ({ number }) => number),
      shepherds: listed("shepherd", contents.shepherds, byName),
      locations: listed("location", locations, byName),
      periods: listed("period", periods),
      delays: listed("delay", delays).map((delay) => ({ ...delay, ...PLAIN_DELAY })),
      stages: stagesOf(contents, id),
      matches,
      results: cancellations(matches, now),
      external_points: listed("external", external),
      awards: listed("award", awards, byName),
    },
  );
  return redrawStages(facts, now);
}
