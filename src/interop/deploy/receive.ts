import { z } from "zod";
import { isVacant } from "../../competition/actions/competitions.ts";
import { type Incoming, importCompetition, targetOf } from "../../competition/actions/import.ts";
import type { Desk } from "../../competition/desk.ts";
import type { Actor } from "../../competition/event.ts";
import { Mark } from "../../competition/snapshot.ts";
import { BadRequest, Conflict } from "../../refusal.ts";
import { nativeSource, readNative } from "../native/import.ts";

const State = z.string().regex(/^[0-9a-f]{40}$/, "must be 40 hex digits");

export const Holding = z
  .object({
    slug: z.string(),
    state: State,
    deployed: Mark.nullable().describe("The point in the sender's log that was last deployed here."),
    changed: z.boolean().describe("It has been written to since."),
  })
  .meta({ id: "Holding" });
export type Holding = z.infer<typeof Holding>;

export const Deployment = z
  .strictObject({
    document: z.unknown().describe("An export."),
    state: State,
    mark: Mark,
    replaces: State.nullable().describe("The state that the sender saw here, and agreed to replace."),
  })
  .meta({ example: { document: {}, state: "0".repeat(40), mark: { revision: 1, digest: "" }, replaces: null } });
export type Deployment = z.infer<typeof Deployment>;

/** What a deployment of this competition would replace: its last copy here, or else whatever has its slug. */
export async function holdingFor(desk: Desk, id: string, slug: string): Promise<Holding | null> {
  const source = nativeSource(id);
  const own = targetOf(desk.directory, { id, source }, {});
  const listing = own ?? desk.directory.find(slug);
  if (!listing) return null;
  const { origin, state } = listing;
  if (!own && (origin?.kind === "sample" || isVacant((await desk.read(slug)).facts))) return null;
  const deployed = origin?.kind === "import" && origin.source === source ? origin : undefined;
  return { slug: listing.slug, state, deployed: deployed?.mark ?? null, changed: deployed?.state !== state };
}

/** Anything of the host's own that this discards is backed up first. */
export async function receiveDeployment(
  desk: Desk,
  actor: Actor,
  id: string,
  deployment: Deployment,
): Promise<Holding | null> {
  const { document, state, mark, replaces } = deployment;
  const incoming: Incoming = { ...readNative(document), state, mark };
  if (incoming.id !== id) throw new BadRequest("document.competition.id: must be the id in the path.");
  await desk.sync();
  const holding = await holdingFor(desk, id, incoming.slug);
  const checkUnchanged = (current: string | null): void => {
    if (current !== replaces) throw new Conflict("The host has changed since it was looked at. Deploy again.");
  };
  checkUnchanged(holding?.state ?? null);
  await importCompetition(desk, actor, incoming, {
    slug: holding?.slug,
    force: holding !== null,
    check: (directory) => holding && checkUnchanged(directory.find(holding.slug)?.state ?? null),
  });
  return holdingFor(desk, id, incoming.slug);
}
