import { isDeepStrictEqual } from "node:util";
import { Conflict } from "../../refusal.ts";
import { firstFree, slugFrom } from "../../slug.ts";
import type { Change } from "../change.ts";
import type { Desk } from "../desk.ts";
import type { Directory } from "../directory.ts";
import type { Draft } from "../draft.ts";
import type { Actor } from "../event.ts";
import { type Facts, LOCAL_TABLES } from "../facts/facts.ts";
import { newId } from "../facts/fields.ts";
import { Table } from "../facts/table.ts";
import type { Team } from "../facts/team.ts";
import { headStartOf, type Listing, type Mark } from "../snapshot.ts";
import { isVacant, makeDefault, newCompetition } from "./competitions.ts";
import { storeImage } from "./images.ts";
import { addMissingTeams, keepingUnchanged, linkTeams } from "./import-rows.ts";

/** A whole competition, read and checked, from any format. */
export interface Incoming {
  /** Names the format and the place, so that a second import updates the first. */
  source: string;
  /** Suggests a slug; any text will do. */
  slug: string;
  /** The competition's own id, where the format keeps ids. */
  id?: string;
  /** What `/state` should say: 40 hex digits. */
  state?: string;
  /** The point that a deployment has reached in its sender's log. */
  mark?: Mark;
  /** The sequence that it had reached where it came from. */
  sequence?: number;
  /** Pure, and gives the same ids each time for one competition. */
  build(competitionId: string): Facts;
  /** The bytes of the entries' images, by digest. */
  images?: ReadonlyMap<string, Uint8Array>;
  /** The entries' teams, where the format has them. Otherwise entries are linked to teams by name. */
  teams?: readonly Team[];
  /** Writes what is not held in memory, once the facts are in the database. */
  finish?(draft: Draft): Promise<void>;
}

export interface ImportOptions {
  /** The competition to make or replace. */
  slug?: string;
  /** Replace it even if that discards something. */
  force?: boolean;
  /** May refuse, on the latest state and under the lock. */
  check?(directory: Directory): void;
}

export interface Imported {
  facts: Facts;
  outcome: "created" | "updated" | "unchanged";
  isDefault: boolean;
  /** The file that holds the database as it was, if anything was discarded. */
  backup?: string;
}

function cameFrom({ origin }: Listing, incoming: Pick<Incoming, "source">): boolean {
  return origin?.kind === "import" && origin.source === incoming.source;
}

export function targetOf(
  directory: Directory,
  incoming: Pick<Incoming, "id" | "source">,
  { slug }: ImportOptions,
): Listing | undefined {
  if (slug !== undefined) return directory.find(slug);
  return directory.byId(incoming.id ?? "") ?? directory.all.find((listing) => cameFrom(listing, incoming));
}

/** A format that brings more than the facts replaces more, so for it any write at all counts. */
function isChangedSince({ origin, state }: Listing, incoming: Incoming): boolean {
  return origin?.kind === "import" && (origin.edited || (incoming.finish !== undefined && state !== origin.state));
}

/** Why importing over a competition would lose something; undefined if it would not. */
function lossIn(target: Listing, facts: Facts, incoming: Incoming): string | undefined {
  if (target.origin?.kind === "sample") {
    throw new Conflict({
      message: `${target.slug} is a sample, and no import adds to one.`,
      forPrograms: "Name another with --competition.",
      forPeople: "Import it as a separate copy.",
    });
  }
  if (!cameFrom(target, incoming)) return isVacant(facts) ? undefined : "holds data that did not come from this source";
  return isChangedSince(target, incoming) ? "has been changed since it was imported" : undefined;
}

/** An empty competition gives way, unless tokens are tied to it, so that the newcomer can have its slug and keep its own id. */
export async function clearIfUnused(change: Change, listing: Listing | undefined): Promise<boolean> {
  if (!listing || listing.origin || !isVacant((await change.open(listing.id)).facts)) return false;
  if (await change.db.token.count({ where: { competition_id: listing.id } })) return false;
  await change.destroy(listing.id);
  return true;
}

async function openTarget(change: Change, incoming: Incoming, options: ImportOptions): Promise<Draft> {
  const target = targetOf(change.directory, incoming, options);
  const ownId = incoming.id !== undefined && !change.directory.byId(incoming.id) ? incoming.id : undefined;
  const wanted = options.slug ?? slugFrom(incoming.slug, "imported");
  const cleared = ownId !== undefined && (await clearIfUnused(change, target ?? change.directory.find(wanted)));
  if (target && !cleared) {
    const draft = await change.open(target.id);
    const loss = lossIn(target, draft.facts, incoming);
    if (!loss || options.force) return draft;
    throw new Conflict(
      { message: `${target.slug} ${loss}.`, forPrograms: "Repeat with --force to back it up and replace it." },
      { replaces: target.slug },
    );
  }
  const slug = firstFree(wanted, (candidate) => change.directory.find(candidate) !== undefined);
  return change.create(newCompetition({ id: ownId ?? newId(), slug, name: slug }, change.now));
}

async function factsFor(draft: Draft, incoming: Incoming): Promise<Facts> {
  const { id, slug } = draft.facts.competition;
  const built = incoming.build(id);
  if (incoming.teams) await addMissingTeams(draft.change, incoming.teams);
  const entries = incoming.teams ? built.entries : Table.of(await linkTeams(draft, built.entries.all));
  const local = incoming.id === undefined ? LOCAL_TABLES.map((name) => [name, draft.facts[name]]) : [];
  return { ...built, ...Object.fromEntries(local), entries, competition: { ...built.competition, id, slug } };
}

export async function defaultGivesWay(change: Change): Promise<boolean> {
  const listing = change.directory.find(undefined);
  return !listing || listing.origin?.kind === "sample" || isVacant((await change.open(listing.id)).facts);
}

async function applyImport(change: Change, incoming: Incoming, options: ImportOptions): Promise<Imported> {
  options.check?.(change.directory);
  const draft = await openTarget(change, incoming, options);
  const { facts: old, origin: oldOrigin } = draft;
  const { id } = old.competition;
  const listing = change.directory.byId(id);
  const becomesDefault = options.slug === undefined ? await defaultGivesWay(change) : !change.directory.find(undefined);

  const fresh = await factsFor(draft, incoming);
  const origin = {
    kind: "import",
    source: incoming.source,
    edited: false,
    ...(incoming.state && { state: incoming.state }),
    ...(incoming.mark && { mark: incoming.mark }),
    ...(headStartOf(oldOrigin) > 0 && { head_start: headStartOf(oldOrigin) }),
  } as const;
  draft.replace(listing ? keepingUnchanged(old, fresh) : fresh, origin);
  draft.state = incoming.state;
  const isUnchanged =
    listing && !isChangedSince(listing, incoming) && draft.facts === old && isDeepStrictEqual(oldOrigin, origin);
  if (!isUnchanged) draft.announce("competition.imported", `Imported ${incoming.source}.`, { source: incoming.source });
  if (becomesDefault) makeDefault(draft);
  // The import's own events count towards the sequence, and each flush may add some.
  function carryOnSequence(): void {
    const revision = (change.directory.byId(id)?.revision ?? 0) + draft.announcements.length;
    const head_start = Math.max((incoming.sequence ?? 0) - revision, headStartOf(oldOrigin));
    if (draft.origin?.kind === "import" && head_start !== headStartOf(draft.origin))
      draft.origin = { ...draft.origin, head_start };
  }
  carryOnSequence();

  await change.flush();
  for (const [digest, data] of incoming.images ?? []) await storeImage(change.db, id, digest, data);
  await incoming.finish?.(draft);
  carryOnSequence();
  const outcome = listing ? (isUnchanged ? "unchanged" : "updated") : "created";
  return { facts: draft.facts, outcome, isDefault: change.directory.defaultId === id };
}

/** Makes or updates a competition from a whole foreign one, all or nothing. */
export async function importCompetition(
  desk: Desk,
  actor: Actor,
  incoming: Incoming,
  options: ImportOptions = {},
): Promise<Imported> {
  await desk.sync();
  const target = targetOf(desk.directory, incoming, options);
  const discards = target && lossIn(target, (await desk.read(target.slug)).facts, incoming);
  const backup = discards && options.force ? await desk.store.backup({ label: "before-import" }) : undefined;
  // Nothing is discarded without a backup, even if somebody made a first edit a moment ago.
  const permitted = { ...options, force: backup !== undefined };
  const imported = await desk.write(actor, (change) => {
    change.backup = backup;
    return applyImport(change, incoming, permitted);
  });
  return { ...imported, backup };
}
