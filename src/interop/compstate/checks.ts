import { progressOf } from "../../competition/derive/progress.ts";
import { timetableOf } from "../../competition/derive/timetable.ts";
import type { Facts } from "../../competition/facts/facts.ts";
import { derivedId } from "../../competition/facts/fields.ts";
import type { Contents } from "./contents.ts";
import { gather } from "./faults.ts";
import { stageId } from "./plan.ts";
import { gameKey } from "./sheets.ts";
import { teamIn } from "./teams.ts";

/** As in SRComp, a league game that fits no period may name anybody. */
export function checkLeagueTeams({ league, teams }: Contents, plan: Facts): void {
  const scheduled = timetableOf(plan).stages[0]?.nextNum ?? 0;
  const named = league
    .filter(({ num }) => num < scheduled)
    .flatMap((game) => game.field.items().filter((_, corner) => game.teams[corner] !== null));
  gather(named, (field) => teamIn(field, teams));
}

/** Every seed and place that a knockout game names must exist, which drop-outs and short sheets can undo. */
export function checkKnockoutSources({ knockout }: Contents, facts: Facts): void {
  const id = stageId(facts.competition.id, "knockout");
  const progress = progressOf(facts).stages.get(id);
  const seeds = progress?.seeds.length ?? 0;
  gather(
    knockout.games.flatMap(({ slots }) => slots),
    ({ source, field }) => {
      if (source.kind === "seed" && source.seed > seeds) {
        throw field.fault(`names seed ${source.seed}, but only ${seeds} teams reach the knockout. Write null instead.`);
      }
      if (source.kind !== "place") return;
      const places = progress?.resolved.get(derivedId(id, source.match))?.places.length ?? 0;
      if (source.place > places) {
        throw field.fault(`names place ${source.place - 1} (from 0) of ${source.match}, which has ${places} teams.`);
      }
    },
  );
}

export function straySheetWarnings({ sheets }: Contents, facts: Facts): string[] {
  const scheduled = new Set(progressOf(facts).matches.map(gameKey));
  return sheets
    .filter((sheet) => !scheduled.has(gameKey(sheet)))
    .map(({ field, type, num, arena }) => {
      const effect = type === "league" ? "It still counts in the league table, as in SRComp." : "No match shows it.";
      return `${field.get("match_number").place}: there is no ${type} match ${num} in the arena ${arena}. ${effect}`;
    });
}
