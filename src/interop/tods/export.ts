import { daysOf } from "../../competition/derive/days.ts";
import { tieFormatOf } from "../../competition/derive/match-rules.ts";
import type { SeatedMatch } from "../../competition/derive/stage-progress.ts";
import type { Entry } from "../../competition/facts/entry.ts";
import { derivedId } from "../../competition/facts/fields.ts";
import type { FormatName, Stage } from "../../competition/facts/stage.ts";
import { formatOf } from "../../competition/formats.ts";
import { divisionSlugsOf } from "../../competition/lookup.ts";
import type { Scene } from "../../competition/views/scene.ts";
import { entriesIn, isTaken } from "../../draws/source.ts";
import { Conflict } from "../../refusal.ts";
import { knockoutOf } from "./knockout.ts";
import type { Exporting } from "./match-ups.ts";
import { Participants } from "./participants.ts";
import type * as Tods from "./record.ts";
import { groupsOf, roundsOf } from "./tables.ts";

const DRAW_TYPES: Partial<Record<FormatName, string>> = {
  "single-elimination": "SINGLE_ELIMINATION",
  "double-elimination": "DOUBLE_ELIMINATION",
  staggered: "FEED_IN",
  compass: "COMPASS",
};

const ENTRY_STATUSES: Partial<Record<Entry["status"], string>> = { accepted: "DIRECT_ACCEPTANCE" };

function checkIsTwoSided({ facts, progress }: Scene): void {
  const crowded = progress.matches.find(({ seats }) => seats.filter(isTaken).length > 2);
  if (!crowded) return;
  const stage = facts.stages.get(crowded.match.stage_id ?? "");
  throw new Conflict(
    {
      message:
        `TODS holds only matches of two, but ${crowded.name}${stage ? ` in ${stage.name}` : ""} has ` +
        `${crowded.seats.filter(isTaken).length} entrants.`,
      forPrograms: "Export in the matchdesk format, or download /schedule.csv.",
      forPeople: "Export in the matchdesk format, or download the schedule.",
    },
    { match: crowded.match.id, stage: stage?.slug },
  );
}

function entriesOf({ participants }: Exporting, entries: readonly Entry[]): Tods.Entries {
  return entries.map(({ id, status }) => ({
    participantId: participants.idOf(id),
    entryStatus: ENTRY_STATUSES[status] ?? status.toUpperCase(),
    entryStage: "MAIN",
  }));
}

function layOut(
  exporting: Exporting,
  stage: Stage,
  matches: readonly SeatedMatch[],
): Omit<Tods.Draw, `draw${"Id" | "Name"}` | "entries"> {
  if (stage.format === "round-robin") {
    return { drawType: "ROUND_ROBIN", structures: [groupsOf(exporting, stage, matches)], links: [] };
  }
  if (formatOf(stage).standings !== "knockout" || matches.some(({ seats }) => seats.length !== 2)) {
    return { drawType: "AD_HOC", structures: [roundsOf(exporting, stage, matches)], links: [] };
  }
  return { drawType: DRAW_TYPES[stage.format] ?? "OTHER", ...knockoutOf(exporting, stage, matches) };
}

function drawsIn(exporting: Exporting, division: string, eventId: string): Tods.Draw[] {
  const { facts, progress } = exporting;
  const entered = (ids: readonly string[]): Tods.Entries =>
    entriesOf(
      exporting,
      [...new Set(ids)].map((id) => facts.entries.require(id)),
    );
  const draws = [...progress.stages.values()]
    .filter(({ stage }) => stage.division === division)
    .map(({ stage, matches, entrants }): Tods.Draw => {
      const whole = matches.filter(({ match }) => !match.parent_id);
      return { drawId: stage.id, drawName: stage.name, entries: entered(entrants), ...layOut(exporting, stage, whole) };
    });

  const others = progress.matches.filter(({ match, seats }) => {
    const isLoose = !match.parent_id && (match.stage_id === null || match.kind === "tiebreaker");
    return isLoose && facts.entries.get(entriesIn(seats)[0] ?? "")?.division === division;
  });
  if (others.length === 0) return draws;
  const [id, name] = [derivedId(eventId, "others"), "Other matches"];
  const entries = entered(others.flatMap(({ seats }) => entriesIn(seats)));
  const structures = [roundsOf(exporting, { id, name }, others)];
  return [...draws, { drawId: id, drawName: name, drawType: "AD_HOC", entries, structures, links: [] }];
}

function eventOf(exporting: Exporting, slug: string): Tods.TodsEvent {
  const { facts, participants } = exporting;
  const division = facts.divisions.all.find((each) => each.slug === slug);
  const { gender, age } = division?.eligibility ?? {};
  const entries = facts.entries.all.filter((entry) => entry.division === slug && entry.status !== "member");
  const types = new Set(entries.map(({ id }) => participants.typeOf(id)));
  const eventId = derivedId(facts.competition.id, slug);
  return {
    eventId,
    eventName: division?.name ?? facts.competition.name,
    eventType: types.has("TEAM") ? "TEAM" : types.has("PAIR") ? "DOUBLES" : "SINGLES",
    gender: gender?.toUpperCase(),
    category: typeof age === "string" ? { ageCategoryCode: age.toUpperCase() } : undefined,
    entries: entriesOf(exporting, entries),
    drawDefinitions: drawsIn(exporting, slug, eventId),
  };
}

/** A competition as a TODS tournament record: an event for each division, and a draw for each stage. */
export function exportTods(scene: Scene): Tods.TodsRecord {
  checkIsTwoSided(scene);
  const { facts, progress } = scene;
  const games = new Map<string, SeatedMatch[]>();
  for (const seated of progress.matches) {
    const { parent_id, sub_match } = seated.match;
    if (parent_id && !sub_match && !games.get(parent_id)?.push(seated)) games.set(parent_id, [seated]);
  }
  const teams = progress.matches.flatMap(({ match, seats }) => (tieFormatOf(facts, match) ? entriesIn(seats) : []));
  const participants = new Participants(facts, new Set(teams));
  const events = divisionSlugsOf(facts).map((slug) => eventOf({ ...scene, participants, games }, slug));
  const { id, name, timezone } = facts.competition;
  const { start_date, end_date } = daysOf(facts, progress);
  return {
    tournamentId: id,
    tournamentName: name,
    localTimeZone: timezone,
    startDate: start_date,
    endDate: end_date,
    participants: participants.all,
    events,
  };
}
