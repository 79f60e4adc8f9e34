import { z } from "zod";
import { Scoring } from "../../scoring/rules.ts";
import { MAX_SUB_MATCHES, TieChoice } from "../../scoring/tie-format.ts";
import { Count, Id, Name } from "./fields.ts";

export const BestOf = z.int().min(1).max(15);

/** What a stage lays down for its matches, and a match may lay down for itself. */
export const MatchRules = z.object({ ...Scoring.shape, tie_format: TieChoice.optional(), best_of: BestOf.optional() });
export type MatchRules = z.infer<typeof MatchRules>;

const { match_format, point_cap, serve_rule, tie_format } = MatchRules.shape;

/** Null takes a rule away. */
export const RulesPatch = z.object({
  match_format: match_format.nullable(),
  point_cap: point_cap.nullable(),
  serve_rule: serve_rule.nullable(),
  tie_format: tie_format.nullable(),
});
export type RulesPatch = z.infer<typeof RulesPatch>;

const RULE_NAMES = MatchRules.keyof().options;

type Layer = RulesPatch & { best_of?: number | null };

/** The rules among these fields. A later layer outranks an earlier one. */
export function layRules(...layers: readonly (Layer | undefined)[]): MatchRules {
  const rules: Record<string, unknown> = {};
  for (const name of RULE_NAMES) {
    const value = layers.findLast((layer) => layer?.[name] !== undefined)?.[name];
    if (value !== undefined && value !== null) rules[name] = value;
  }
  return rules;
}

/** A match's part in a team tie. Its entrants are the tie's teams. */
export const SubMatch = z.object({
  collection: Name,
  /** In the collection, from 1. */
  position: Count.min(1),
  /** In the tie, from 0. */
  order: Count,
  /** The entries of who plays, by their team's entry, so that a line-up never passes to another team. */
  players: z.record(Id, z.array(Id).max(2)),
  order_of_finish: z.int().min(1).max(MAX_SUB_MATCHES).nullable(),
});
export type SubMatch = z.infer<typeof SubMatch>;
