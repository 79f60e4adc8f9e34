import { CalendarDays, ListOrdered, MonitorPlay, Radio, Users } from "lucide-react";
import { ArenaDisplay } from "./displays/arena.tsx";
import { Displays } from "./displays/displays.tsx";
import { LeaderboardDisplay } from "./displays/leaderboard.tsx";
import { ShepherdingDisplay } from "./displays/shepherding.tsx";
import { StagingDisplay } from "./displays/staging.tsx";
import { Competitions } from "./public/competitions.tsx";
import { Now } from "./public/now.tsx";
import { Schedule } from "./public/schedule.tsx";
import { Standings } from "./public/standings.tsx";
import { Team } from "./public/team.tsx";
import { Teams } from "./public/teams.tsx";
import type { PageEntry } from "./shell/page-entry.ts";

/** Every page, in the order of the navigation. */
export const PAGES: PageEntry[] = [
  { path: "/", title: "Now", view: Now, icon: Radio },
  { path: "/schedule", title: "Schedule", view: Schedule, icon: CalendarDays },
  { path: "/standings", title: "Standings", view: Standings, icon: ListOrdered },
  { path: "/teams", title: "Teams", view: Teams, icon: Users },
  { path: "/teams/:code", title: "Team", view: Team },
  { path: "/displays", title: "Displays", view: Displays, icon: MonitorPlay },
  { path: "/competitions", title: "Competitions", view: Competitions },

  { path: "/displays/arena", title: "Arena", view: ArenaDisplay },
  { path: "/displays/staging", title: "Staging", view: StagingDisplay },
  { path: "/displays/shepherding", title: "Shepherding", view: ShepherdingDisplay },
  { path: "/displays/leaderboard", title: "Leaderboard", view: LeaderboardDisplay },
];
