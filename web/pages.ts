import {
  Activity,
  Award,
  Binoculars,
  CalendarClock,
  CalendarDays,
  ClipboardList,
  ClipboardPen,
  Diff,
  Eye,
  Hand,
  History,
  Hourglass,
  KeyRound,
  LayoutDashboard,
  LayoutGrid,
  ListOrdered,
  MapPin,
  Medal,
  Megaphone,
  MonitorPlay,
  Network,
  QrCode,
  Radio,
  Settings2,
  Swords,
  TriangleAlert,
  Trophy,
  Users,
  Vote,
  Webhook,
} from "lucide-react";
import { Awards } from "./awards/award-list.tsx";
import { useHasAwards } from "./awards/awards.ts";
import { AwardsDesk } from "./awards/desk.tsx";
import { Bracket } from "./bracket/bracket.tsx";
import { useRunsServer } from "./competition/competition.ts";
import { CourtDesk } from "./courts/desk.tsx";
import { OrderOfPlay, useHasCourts } from "./courts/order-of-play.tsx";
import { Announcements } from "./desk/announcements.tsx";
import { Audit } from "./desk/audit.tsx";
import { Connections } from "./desk/connections/connections.tsx";
import { Delays } from "./desk/delays.tsx";
import { Draw } from "./desk/draw/draw.tsx";
import { Entries } from "./desk/entries/entries.tsx";
import { ExtraPoints } from "./desk/extra-points.tsx";
import { Matches } from "./desk/matches/matches.tsx";
import { Overview } from "./desk/overview.tsx";
import { Publishing } from "./desk/publishing.tsx";
import { Results } from "./desk/results/results.tsx";
import { Settings } from "./desk/settings.tsx";
import { ScoreSheets } from "./desk/sheets/score-sheets.tsx";
import { Timetable } from "./desk/timetable.tsx";
import { Tokens } from "./desk/tokens.tsx";
import { Venue } from "./desk/venue.tsx";
import { Warnings } from "./desk/warnings.tsx";
import { ArenaDisplay } from "./displays/arena.tsx";
import { BracketDisplay } from "./displays/bracket.tsx";
import { Displays } from "./displays/displays.tsx";
import { LeaderboardDisplay } from "./displays/leaderboard.tsx";
import { ShepherdingDisplay } from "./displays/shepherding.tsx";
import { StagingDisplay } from "./displays/staging.tsx";
import { LiveMatch, LiveScores, useHasScores } from "./points/live-scores.tsx";
import { Pad } from "./points/pad.tsx";
import { Umpire } from "./points/umpire.tsx";
import { Polls, useHasPolls } from "./polls/polls.tsx";
import { RunPolls } from "./polls/run-polls.tsx";
import { PoolDesk } from "./pools/desk.tsx";
import { Picker } from "./pools/picker.tsx";
import { useHasPools } from "./pools/pool.ts";
import { PoolHome, Pools } from "./pools/pools.tsx";
import { PredictionPage } from "./pools/prediction.tsx";
import { Competitions } from "./public/competitions.tsx";
import { Now } from "./public/now.tsx";
import { Schedule } from "./public/schedule.tsx";
import { Standings } from "./public/standings.tsx";
import { Team } from "./public/team.tsx";
import { Teams } from "./public/teams.tsx";
import { Breakdown } from "./rankings/breakdown.tsx";
import { RankingsDesk } from "./rankings/desk.tsx";
import { useHasRankings } from "./rankings/policy.ts";
import { Rankings } from "./rankings/rankings.tsx";
import { Scouting } from "./scouting/scouting.tsx";
import { Share } from "./share/share.tsx";
import type { PageEntry } from "./shell/page-entry.ts";
import { Scorecard, Ties } from "./ties/scorecard.tsx";

/** Every page, in the order of the navigation. */
export const PAGES: PageEntry[] = [
  { path: "/", title: "Now", view: Now, icon: Radio },
  { path: "/live", title: "Live scores", view: LiveScores, icon: Activity, useListed: useHasScores },
  { path: "/live/:id", title: "Score", view: LiveMatch },
  { path: "/ties/:id", title: "Scorecard", view: Scorecard },
  { path: "/schedule", title: "Schedule", view: Schedule, icon: CalendarDays },
  { path: "/order-of-play", title: "Order of play", view: OrderOfPlay, icon: CalendarClock, useListed: useHasCourts },
  { path: "/bracket", title: "Bracket", view: Bracket, icon: Network },
  { path: "/standings", title: "Standings", view: Standings, icon: ListOrdered },
  { path: "/teams", title: "Teams", view: Teams, icon: Users },
  { path: "/teams/:code", title: "Team", view: Team },
  { path: "/awards", title: "Awards", view: Awards, icon: Award, useListed: useHasAwards },
  { path: "/rankings", title: "Rankings", view: Rankings, icon: Medal, useListed: useHasRankings },
  { path: "/rankings/:policy/:team", title: "Ranking points", view: Breakdown },
  { path: "/polls", title: "Polls", view: Polls, icon: Vote, useListed: useHasPolls },
  { path: "/pools", title: "Pools", view: Pools, icon: Trophy, useListed: useHasPools },
  { path: "/pools/:pool", title: "Pool", view: PoolHome },
  { path: "/pools/:pool/pick", title: "Picks", view: Picker },
  { path: "/pools/:pool/predictions/:id", title: "Prediction", view: PredictionPage },
  { path: "/pools/:pool/predictions/:id/edit", title: "Picks", view: Picker },
  { path: "/displays", title: "Displays", view: Displays, icon: MonitorPlay },
  { path: "/competitions", title: "Competitions", view: Competitions },

  { path: "/displays/arena", title: "Arena", view: ArenaDisplay },
  { path: "/displays/staging", title: "Staging", view: StagingDisplay },
  { path: "/displays/shepherding", title: "Shepherding", view: ShepherdingDisplay },
  { path: "/displays/leaderboard", title: "Leaderboard", view: LeaderboardDisplay },
  { path: "/displays/bracket", title: "Bracket", view: BracketDisplay },

  { path: "/desk", title: "Overview", view: Overview, icon: LayoutDashboard, role: "scout" },

  { path: "/desk/entries", title: "Entries", view: Entries, icon: Users, role: "admin", group: "Set up" },
  { path: "/desk/draw", title: "Draw", view: Draw, icon: Network, role: "admin", group: "Set up" },
  { path: "/desk/matches", title: "Matches", view: Matches, role: "admin" },
  { path: "/desk/venue", title: "Venue", view: Venue, icon: MapPin, role: "admin", group: "Set up", feature: "venue" },
  {
    path: "/desk/timetable",
    title: "Timetable",
    view: Timetable,
    icon: CalendarDays,
    role: "admin",
    group: "Set up",
    feature: "timetable",
  },
  {
    path: "/desk/score-sheets",
    title: "Score sheets",
    view: ScoreSheets,
    icon: ClipboardList,
    role: "admin",
    group: "Set up",
    feature: "score_sheets",
  },
  {
    path: "/desk/pools",
    title: "Pools",
    view: PoolDesk,
    icon: Trophy,
    role: "admin",
    group: "Set up",
    feature: "pools",
  },
  { path: "/desk/settings", title: "Settings", view: Settings, icon: Settings2, role: "admin", group: "Set up" },

  { path: "/desk/results", title: "Results", view: Results, icon: ClipboardPen, role: "scorer", group: "Run" },
  {
    path: "/desk/courts",
    title: "Courts",
    view: CourtDesk,
    icon: LayoutGrid,
    role: "scorer",
    group: "Run",
    feature: "courts",
  },
  {
    path: "/desk/umpire",
    title: "Umpire's pad",
    view: Umpire,
    icon: Hand,
    role: "scorer",
    group: "Run",
    feature: "point_scoring",
  },
  { path: "/desk/umpire/:id", title: "Umpire's pad", view: Pad, role: "scorer" },
  {
    path: "/desk/ties",
    title: "Team ties",
    view: Ties,
    icon: Swords,
    role: "scorer",
    group: "Run",
    feature: "team_ties",
  },
  { path: "/desk/ties/:id", title: "Scorecard", view: Scorecard, role: "scorer" },
  { path: "/desk/polls", title: "Polls", view: RunPolls, icon: Vote, role: "admin", group: "Run", feature: "polls" },
  {
    path: "/desk/delays",
    title: "Delays",
    view: Delays,
    icon: Hourglass,
    role: "scorer",
    group: "Run",
    feature: "delays",
  },
  {
    path: "/desk/scouting",
    title: "Scouting",
    view: Scouting,
    icon: Binoculars,
    role: "scout",
    group: "Run",
    feature: "scouting",
  },
  { path: "/desk/awards", title: "Awards", view: AwardsDesk, icon: Award, role: "admin" },
  { path: "/desk/warnings", title: "Warnings", view: Warnings, icon: TriangleAlert, role: "scorer", group: "Run" },

  { path: "/desk/share", title: "Share", view: Share, icon: QrCode, role: "scorer", group: "Share" },
  {
    path: "/desk/tokens",
    title: "Tokens",
    view: Tokens,
    icon: KeyRound,
    role: "admin",
    useListed: useRunsServer,
    group: "Share",
  },
  {
    path: "/desk/announcements",
    title: "Announcements",
    view: Announcements,
    icon: Megaphone,
    role: "scorer",
    group: "Share",
    feature: "announcements",
  },
  {
    path: "/desk/publishing",
    title: "Publishing",
    view: Publishing,
    icon: Eye,
    role: "admin",
    group: "Share",
    feature: "publishing",
  },
  {
    path: "/desk/rankings",
    title: "Rankings",
    view: RankingsDesk,
    icon: Medal,
    role: "admin",
    group: "Share",
    feature: "rankings",
  },

  { path: "/desk/extra-points", title: "Extra points", view: ExtraPoints, icon: Diff, role: "scorer" },
  {
    path: "/desk/connections",
    title: "Connections",
    view: Connections,
    icon: Webhook,
    role: "admin",
    useListed: useRunsServer,
  },
  { path: "/desk/audit", title: "Audit trail", view: Audit, icon: History, role: "admin" },
];
