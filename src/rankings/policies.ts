import { z } from "zod";
import { filterWhere } from "../attribute-path.ts";
import type { Change } from "../competition/change.ts";
import type { Directory } from "../competition/directory.ts";
import { type Attributes, Slug, Timestamp } from "../competition/facts/fields.ts";
import type { Origin } from "../competition/snapshot.ts";
import { compareText } from "../order.ts";
import { BadRequest, Conflict, NotFound } from "../refusal.ts";
import type { Database } from "../store/store.ts";
import { MAX_LISTED, type Policy, PolicyFields } from "./policy.ts";

export const StoredPolicy = z
  .object({ slug: Slug, ...PolicyFields.shape, updated_at: Timestamp })
  .meta({ id: "RankingPolicy" });
export type StoredPolicy = z.infer<typeof StoredPolicy>;

export const MAX_POLICIES = 100;

type PolicyRow = Awaited<ReturnType<Database["rankingPolicy"]["findUniqueOrThrow"]>>;

/**
 * Competitions are stored by id, so that one whose slug changes goes on counting. One that is gone is not shown, so
 * whoever saves the list cannot have meant to drop it: it stays, to count again if it is imported.
 */
function encode(directory: Directory, policy: Policy, old: PolicyRow | null): string {
  const listedBefore: string[] = (old && JSON.parse(old.rules).competitions) ?? [];
  const given = policy.competitions?.map((slug, index) => {
    const listing = directory.find(slug);
    if (listing) return listing.id;
    throw new BadRequest({
      message: `competitions[${index}]: there is no competition ${slug}.`,
      forPrograms: "GET /competitions lists them.",
    });
  });
  const competitions = given && [...given, ...listedBefore.filter((id) => !directory.byId(id))].slice(0, MAX_LISTED);
  // A policy that is sent back as it was read brings the row's own columns with it.
  return JSON.stringify({ ...policy, competitions, slug: undefined, updated_at: undefined });
}

function decode(directory: Directory, { rules, ...row }: PolicyRow): StoredPolicy {
  const policy: Policy = JSON.parse(rules);
  return { ...policy, ...row, competitions: policy.competitions?.flatMap((id) => directory.byId(id)?.slug ?? []) };
}

/** A policy counts a competition that it lists and that passes its `where`. `key` is a slug, or in a stored row an id. */
export function isListedBy({ competitions }: Policy, key: string, origin: Origin | null): boolean {
  return competitions ? competitions.includes(key) : origin?.kind !== "sample";
}

export function passesWhere({ where }: Policy, attributes: Attributes): boolean {
  return filterWhere([{ ...attributes, attributes }], where).length > 0;
}

export async function readPolicies(db: Database, directory: Directory): Promise<StoredPolicy[]> {
  const rows = await db.rankingPolicy.findMany();
  return rows.map((row) => decode(directory, row)).sort((a, b) => compareText(a.slug, b.slug));
}

export async function requirePolicy(db: Database, directory: Directory, slug: string): Promise<StoredPolicy> {
  const row = Slug.safeParse(slug).success && (await db.rankingPolicy.findUnique({ where: { slug } }));
  if (!row)
    throw new NotFound({ message: `There is no ranking policy ${slug}.`, forPrograms: "GET /rankings lists them." });
  return decode(directory, row);
}

export async function checkRoomFor(db: Database, slug: string): Promise<void> {
  if ((await db.rankingPolicy.count()) < MAX_POLICIES) return;
  throw new Conflict(`A server holds at most ${MAX_POLICIES} ranking policies. Delete one to make room for ${slug}.`);
}

export async function putPolicy(change: Change, slug: string, policy: Policy): Promise<StoredPolicy> {
  const { db, directory } = change;
  const old = await db.rankingPolicy.findUnique({ where: { slug } });
  const row = { slug, rules: encode(directory, policy, old), updated_at: change.now };
  if (!old) await checkRoomFor(db, slug);
  await db.rankingPolicy.upsert({ where: { slug }, create: row, update: row });
  const [before, after] = [old && decode(directory, old), decode(directory, row)];
  if (before) change.announce("ranking_policy.changed", `Changed the ranking policy ${slug}.`, { before, after });
  else change.announce("ranking_policy.created", `Created the ranking policy ${slug}.`, { after });
  return after;
}

export async function deletePolicy(change: Change, slug: string): Promise<void> {
  const before = await requirePolicy(change.db, change.directory, slug);
  await change.db.rankingPolicy.delete({ where: { slug } });
  change.announce("ranking_policy.deleted", `Deleted the ranking policy ${slug}.`, { before });
}
