import { addressRoutes } from "./addresses.ts";
import { announcementRoutes } from "./announcements.ts";
import { auditRoutes } from "./audit.ts";
import { backupRoutes } from "./backup.ts";
import { batchRoutes } from "./batch.ts";
import { bookingRoutes } from "./bookings.ts";
import { bracketRoutes } from "./brackets.ts";
import { competitionRoutes } from "./competitions.ts";
import { courtRoutes } from "./courts.ts";
import { currentRoutes } from "./current.ts";
import { deploymentRoutes } from "./deployments.ts";
import { directoryRoutes } from "./directory.ts";
import { divisionRoutes } from "./divisions.ts";
import { docsRoutes } from "./docs.ts";
import { entryRoutes } from "./entries.ts";
import { exportRoutes } from "./export.ts";
import { fileRoutes } from "./files.ts";
import { followRoutes } from "./follows.ts";
import { healthRoutes } from "./health.ts";
import type { App } from "./http/route.ts";
import { importRoutes } from "./imports.ts";
import { knockoutRoutes } from "./knockout.ts";
import { liveRoutes } from "./live.ts";
import { matchRoutes } from "./matches.ts";
import { metricsRoutes } from "./metrics.ts";
import { peopleRoutes } from "./people.ts";
import { pointRoutes } from "./points.ts";
import { pollRoutes } from "./polls/polls.ts";
import { pollRunningRoutes } from "./polls/running.ts";
import { poolBoardRoutes } from "./pools/board.ts";
import { bracketStringRoutes } from "./pools/bracket.ts";
import { poolRoutes } from "./pools/pools.ts";
import { predictionRoutes } from "./pools/predictions.ts";
import { poolReportRoutes } from "./pools/reports.ts";
import { presetRoutes } from "./presets.ts";
import { printRoutes } from "./print.ts";
import { publicationRoutes } from "./publication.ts";
import { rankingRoutes } from "./rankings.ts";
import { rankingPolicyRoutes } from "./rankings-policies.ts";
import { resultRoutes } from "./results.ts";
import { roundRoutes } from "./rounds.ts";
import { rulingRoutes } from "./rulings.ts";
import { scheduleRoutes } from "./schedule.ts";
import { scoreSheetRoutes } from "./score-sheets.ts";
import { scoreRoutes } from "./scores.ts";
import { analysisRoutes } from "./scouting/analysis.ts";
import { freconRoutes } from "./scouting/frecon.ts";
import { recordRoutes } from "./scouting/records.ts";
import { relationshipRoutes } from "./scouting/relationships.ts";
import { robotRoutes } from "./scouting/robots.ts";
import { seedingRoutes } from "./seeding.ts";
import { sessionRoutes } from "./session.ts";
import { stageRoutes } from "./stages.ts";
import { standingsRoutes } from "./standings.ts";
import { stateRoutes } from "./state.ts";
import { teamRoutes } from "./teams.ts";
import { tieRoutes } from "./ties.ts";
import { tokenRoutes } from "./tokens.ts";
import { uiRoutes } from "./ui.ts";
import { venueRoutes } from "./venue.ts";
import { webhookRoutes } from "./webhooks.ts";
/** Every group of routes, in the order of the API's reference. */
export const RESOURCES: ((app: App) => void)[] = [
  docsRoutes,
  uiRoutes,
  healthRoutes,
  addressRoutes,
  metricsRoutes,
  competitionRoutes,
  presetRoutes,
  stateRoutes,
  publicationRoutes,
  exportRoutes,
  importRoutes,
  backupRoutes,
  divisionRoutes,
  entryRoutes,
  teamRoutes,
  venueRoutes,
  scheduleRoutes,
  currentRoutes,
  liveRoutes,
  announcementRoutes,
  stageRoutes,
  seedingRoutes,
  roundRoutes,
  rulingRoutes,
  knockoutRoutes,
  bracketRoutes,
  fileRoutes,
  printRoutes,
  matchRoutes,
  resultRoutes,
  courtRoutes,
  bookingRoutes,
  pointRoutes,
  scoreRoutes,
  tieRoutes,
  scoreSheetRoutes,
  standingsRoutes,
  pollRoutes,
  pollRunningRoutes,
  bracketStringRoutes,
  poolRoutes,
  predictionRoutes,
  poolReportRoutes,
  poolBoardRoutes,
  rankingPolicyRoutes,
  rankingRoutes,
  directoryRoutes,
  peopleRoutes,
  batchRoutes,
  webhookRoutes,
  followRoutes,
  deploymentRoutes,
  relationshipRoutes,
  recordRoutes,
  robotRoutes,
  analysisRoutes,
  freconRoutes,
  auditRoutes,
  tokenRoutes,
  sessionRoutes,
];
