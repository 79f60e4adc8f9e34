/** `matchdesk/draws`: the formats, the resolver and standings, as pure functions that need no server or database. */
export { Refusal } from "../refusal.ts";
export { type ConsolationOptions, consolation, rebuy } from "./consolation.ts";
export { type DoubleEliminationOptions, doubleElimination, lastChance } from "./double-elimination.ts";
export type { TableRow, TableRules } from "./group-standings.ts";
export { doubleEliminationHeats, type HeatOptions, singleEliminationHeats } from "./heats.ts";
export { type KnockoutStanding, knockoutStandings } from "./knockout-standings.ts";
export type { Outcome } from "./outcome.ts";
export { groupTables, type PlayOptions, play } from "./play.ts";
export type { Report } from "./report.ts";
export type { MatchStatus, Resolution } from "./resolve.ts";
export { type RoundRobinOptions, roundRobin } from "./round-robin.ts";
export { bestOf } from "./series.ts";
export { compass, type Playoff, type SingleEliminationOptions, singleElimination } from "./single-elimination.ts";
export type { DrawnMatch, Seat, Source } from "./source.ts";
export { staggered } from "./staggered.ts";
export type { TieBreak } from "./tie-breaks.ts";
export { tripleElimination } from "./triple-elimination.ts";
