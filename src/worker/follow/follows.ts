import { z } from "zod";
import { createCompetition } from "../../competition/actions/competitions.ts";
import { storeImage } from "../../competition/actions/images.ts";
import { addMissingTeams, keepingUnchanged } from "../../competition/actions/import-rows.ts";
import type { Change } from "../../competition/change.ts";
import type { Directory } from "../../competition/directory.ts";
import type { Draft } from "../../competition/draft.ts";
import { type Facts, factsOf, TABLE_NAMES } from "../../competition/facts/facts.ts";
import { newId, Slug, Timestamp } from "../../competition/facts/fields.ts";
import type { NativeDocument } from "../../interop/native/document.ts";
import { underId } from "../../interop/native/import.ts";
import { checkReferences } from "../../interop/native/references.ts";
import { Conflict, NotFound } from "../../refusal.ts";
import { firstFree } from "../../slug.ts";
import type { Database } from "../../store/store.ts";
import { OutgoingUrl } from "../outgoing.ts";
import { mergeFollowed } from "./merge.ts";
import type { Upstream } from "./upstream.ts";

const USUAL_SECONDS = 30;

export const NewFollow = z
  .strictObject({
    url: OutgoingUrl.refine((url) => !/[?#]/.test(url), "must have no query")
      .overwrite((url) => url.replace(/\/+$/, ""))
      .describe("The competition's address on the other server."),
    slug: Slug.optional().describe("For the copy here; by default, the one it has there."),
    every_seconds: z.int().min(1).max(86_400).optional(),
    default: z.literal(true).optional(),
  })
  .meta({ example: { url: "https://results.example/competitions/spring-cup", every_seconds: USUAL_SECONDS } });

export const FollowPatch = NewFollow.pick({ url: true, every_seconds: true })
  .partial()
  .meta({ example: { every_seconds: 5 } });

export const FollowView = z
  .object({
    competition: z.string(),
    url: z.string(),
    every_seconds: z.int(),
    checked_at: Timestamp.describe("When the copy was last known to be up to date."),
    problem: z.string().nullable().describe("Why the last check failed. The last good copy is still served."),
  })
  .meta({ id: "Follow" });
export type FollowView = z.infer<typeof FollowView>;

export type FollowRow = Awaited<ReturnType<Database["follow"]["findFirstOrThrow"]>>;

export function viewFollow(
  directory: Directory,
  { competition_id, url, every_seconds, checked_at, problem }: FollowRow,
): FollowView {
  return { competition: directory.byId(competition_id)?.slug ?? "", url, every_seconds, checked_at, problem };
}

export async function requireFollow(db: Database, directory: Directory, slug: string): Promise<FollowRow> {
  const row = await db.follow.findUnique({ where: { competition_id: directory.require(slug).id } });
  if (!row)
    throw new NotFound({
      message: `${slug} follows no other server.`,
      forPrograms: "GET /follows lists those that do.",
    });
  return row;
}

/** Local additions can clash with what arrives, such as two entries with one code. */
function checkMerged(facts: Facts, document: NativeDocument): void {
  const teams = [...new Set(facts.entries.all.map(({ team_id }) => team_id))].map((id) => ({ id }));
  const rows = Object.fromEntries(TABLE_NAMES.map((name) => [name, facts[name].all]));
  checkReferences({ ...document, ...rows, teams, images: imageKeysIn(facts.entries.all) } as NativeDocument);
}

function imageKeysIn(entries: readonly NativeDocument["entries"][number][]): NativeDocument["images"] {
  return Object.fromEntries(entries.flatMap(({ image }) => (image ? [[image.digest, ""]] : [])));
}

/** Brings the copy up to date, and gives the columns of its follow that change with it. */
export async function applyUpstream(
  draft: Draft,
  follow: Pick<FollowRow, "url" | "followed">,
  { document, etag, images }: Upstream,
): Promise<Pick<FollowRow, "etag" | "followed" | "checked_at" | "problem">> {
  const { change, facts: before } = draft;
  const { id } = before.competition;
  checkReferences({ ...document, images: imageKeysIn(document.entries) });
  const own = underId(document, id);
  const { facts, followed } = mergeFollowed(before, factsOf(own.competition, own), JSON.parse(follow.followed));
  checkMerged(facts, own);
  await addMissingTeams(change, own.teams);
  draft.replace(keepingUnchanged(before, facts), { kind: "import", source: follow.url, edited: false });
  if (draft.facts !== before)
    draft.announce("competition.imported", `Updated from ${follow.url}.`, { source: follow.url });
  await change.flush();
  for (const [digest, data] of images) await storeImage(change.db, id, digest, data);
  return { etag, followed: JSON.stringify(followed), checked_at: change.now, problem: null };
}

/** The copy keeps the other server's ids, unless that competition is here already. */
export async function createFollow(
  change: Change,
  input: z.infer<typeof NewFollow>,
  upstream: Upstream,
): Promise<FollowView> {
  const { directory } = change;
  const { url, every_seconds = USUAL_SECONDS } = input;
  const theirs = upstream.document.competition;
  const twin = input.slug === undefined && (await change.db.follow.findFirst({ where: { url } }));
  if (twin)
    throw new Conflict({
      message: `${viewFollow(directory, twin).competition} follows it already.`,
      forPrograms: "For a second copy, give a slug.",
      forPeople: "For a second copy, give it a name of its own.",
    });

  const id = directory.byId(theirs.id) ? newId() : theirs.id;
  const slug = input.slug ?? firstFree(theirs.slug, (candidate) => directory.find(candidate) !== undefined);
  const draft = createCompetition(change, { id, slug, name: theirs.name, default: input.default });
  const progress = await applyUpstream(draft, { url, followed: "[]" }, upstream);
  const row = await change.db.follow.create({ data: { competition_id: id, url, every_seconds, ...progress } });
  return viewFollow(change.directory, row);
}

export async function changeFollow(
  change: Change,
  slug: string,
  patch: z.infer<typeof FollowPatch>,
): Promise<FollowView> {
  const { competition_id } = await requireFollow(change.db, change.directory, slug);
  const row = await change.db.follow.update({ where: { competition_id }, data: { ...patch, etag: null } });
  (await change.open(competition_id)).announce("follow.changed", `Follows ${row.url} every ${row.every_seconds} s.`);
  return viewFollow(change.directory, row);
}

/** The copy stays, as an ordinary competition. */
export async function deleteFollow(change: Change, slug: string): Promise<void> {
  const { competition_id, url } = await requireFollow(change.db, change.directory, slug);
  await change.db.follow.delete({ where: { competition_id } });
  (await change.open(competition_id)).announce("follow.deleted", `Stopped following ${url}.`);
}
