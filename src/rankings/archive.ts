import { z } from "zod";
import type { Draft } from "../competition/draft.ts";
import { Id, Slug, Timestamp } from "../competition/facts/fields.ts";
import { compareText } from "../order.ts";
import type { Database } from "../store/store.ts";
import { checkRoomFor, isListedBy, MAX_POLICIES, passesWhere } from "./policies.ts";
import { MAX_LISTED, PolicyFields } from "./policy.ts";

/** Competitions keep their ids when imported, so a season that is moved one file at a time comes together again. */
const Rules = PolicyFields.extend({ competitions: z.array(Id).max(MAX_LISTED).optional() });

export const PolicyArchive = z
  .array(z.strictObject({ slug: Slug, rules: Rules, updated_at: Timestamp }))
  .max(MAX_POLICIES);
type PolicyArchive = z.infer<typeof PolicyArchive>;

/** The policies that count a competition. */
export async function dumpPolicies(db: Database, id: string): Promise<PolicyArchive> {
  const { origin, attributes } = await db.competition.findUniqueOrThrow({ where: { id } });
  const policies = (await db.rankingPolicy.findMany()).map((row) => ({ ...row, rules: JSON.parse(row.rules) }));
  return policies
    .filter(({ rules }) => isListedBy(rules, id, origin && JSON.parse(origin)))
    .filter(({ rules }) => passesWhere(rules, JSON.parse(attributes)))
    .sort((a, b) => compareText(a.slug, b.slug));
}

/** A policy belongs to the server, so one that is here already stays as it is. */
export async function restorePolicies({ change }: Draft, policies: PolicyArchive): Promise<void> {
  const { db } = change;
  for (const { slug, rules, updated_at } of policies) {
    if (await db.rankingPolicy.findUnique({ where: { slug } })) continue;
    await checkRoomFor(db, slug);
    await db.rankingPolicy.create({ data: { slug, rules: JSON.stringify(rules), updated_at } });
    change.announce("ranking_policy.created", `Imported the ranking policy ${slug}.`, { slug });
  }
}
