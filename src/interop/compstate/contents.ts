import { faultIn, gatherParts } from "./faults.ts";
import type { Folder } from "./folder.ts";
import { type Knockout, readKnockout } from "./knockout.ts";
import { type LeagueGame, readLeague } from "./league.ts";
import { readSchedule, type Schedule, withSignals } from "./schedule.ts";
import { readSheets, type Sheet } from "./sheets.ts";
import { readAwards, readExternalPoints, readTeams, type TeamPoints, type Teams } from "./teams.ts";
import { type Arenas, type Layout, readArenas, readLayout } from "./venue.ts";

/** All that a compstate's YAML says. */
export interface Contents extends Arenas {
  teams: Teams;
  regions: Layout["regions"];
  shepherds: (Layout["shepherds"][number] & { signal: number })[];
  schedule: Schedule;
  league: LeagueGame[];
  knockout: Knockout;
  sheets: Sheet[];
  external: TeamPoints[];
  awards: ReturnType<typeof readAwards>;
}

export function readContents(folder: Folder): Contents {
  if (!folder.stat("teams.yaml") && !folder.stat("schedule.yaml")) {
    throw faultIn(
      folder.root,
      "is not a compstate: it has no teams.yaml or schedule.yaml. Name the folder with those.",
    );
  }
  // The other files are checked against these.
  const { teams, venue, scheduleFile } = gatherParts({
    teams: () => readTeams(folder),
    venue: () => readArenas(folder),
    scheduleFile: () => folder.yaml("schedule.yaml"),
  });
  const { layout, ...rest } = gatherParts({
    layout: () => {
      const { regions, shepherds } = readLayout(folder, teams);
      return { regions, shepherds: withSignals(scheduleFile, shepherds) };
    },
    schedule: () => readSchedule(scheduleFile),
    league: () => readLeague(folder, teams, venue.corners.length),
    knockout: () => readKnockout(folder, scheduleFile, venue.corners.length),
    sheets: () => readSheets(folder),
    external: () => readExternalPoints(folder, teams),
    awards: () => readAwards(folder, teams),
  });
  return { teams, ...venue, ...layout, ...rest };
}
