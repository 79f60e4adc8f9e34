import { z } from "zod";
import type { Change } from "../competition/change.ts";
import type { Desk } from "../competition/desk.ts";
import { type Directory, loadTokens, type TokenRow } from "../competition/directory.ts";
import { Id, Name, newId, Slug, Timestamp } from "../competition/facts/fields.ts";
import { BadRequest, Conflict, NotFound } from "../refusal.ts";
import { TokenRole } from "./roles.ts";
import { hashOf, newSecret } from "./secrets.ts";

export const NewToken = z
  .strictObject({
    name: Name.describe("Whose it is; the audit trail shows this."),
    role: TokenRole,
    competition: Slug.nullable().optional().describe("Ties it to one competition."),
  })
  .meta({ example: { name: "Arena A scorer", role: "scorer" } });

export const TokenView = z
  .object({
    id: Id,
    name: z.string(),
    role: TokenRole,
    competition: z.string().nullable(),
    created_at: Timestamp,
    revoked_at: Timestamp.nullable(),
  })
  .meta({ id: "Token" });
export type TokenView = z.infer<typeof TokenView>;

export const IssuedToken = TokenView.extend({ token: z.string().describe("Shown this once; only its hash is kept.") });

function viewToken(directory: Directory, { hash: _, competition_id, role, ...fields }: TokenRow): TokenView {
  return { ...fields, role: TokenRole.parse(role), competition: directory.byId(competition_id ?? "")?.slug ?? null };
}

export async function listTokens({ store, directory }: Desk): Promise<TokenView[]> {
  const rows = await store.read.token.findMany();
  return rows
    .sort((a, b) => Date.parse(a.created_at) - Date.parse(b.created_at))
    .map((row) => viewToken(directory, row));
}

async function refreshTokens(change: Change): Promise<void> {
  change.directory = change.directory.with({ tokens: await loadTokens(change.db) });
}

export async function issueToken(
  change: Change,
  input: z.infer<typeof NewToken>,
): Promise<z.infer<typeof IssuedToken>> {
  const { name, role, competition } = input;
  const competition_id = competition ? change.directory.find(competition)?.id : null;
  if (competition_id === undefined) throw new BadRequest(`competition: there is no competition ${competition}.`);
  if (await change.db.token.count({ where: { name, revoked_at: null } })) {
    throw new Conflict({
      message: `name: ${name} already has a token. Revoke it, or choose another name.`,
      reason: "already_exists",
    });
  }
  const token = newSecret("md");
  const data = { id: newId(), name, role, competition_id, hash: hashOf(token), created_at: change.now };
  const view = viewToken(change.directory, await change.db.token.create({ data }));
  await refreshTokens(change);
  change.announce("token.created", `Gave ${name} a token as ${role}.`, { after: view });
  return { ...view, token };
}

/** By id or by name. */
export async function revokeToken(change: Change, key: string): Promise<void> {
  const row = await change.db.token.findFirst({ where: { revoked_at: null, OR: [{ id: key }, { name: key }] } });
  if (!row) throw new NotFound(`No token in use has the id or name ${key}.`);
  await change.db.token.update({ where: { id: row.id }, data: { revoked_at: change.now } });
  await refreshTokens(change);
  change.announce("token.revoked", `Revoked the token of ${row.name}.`, { id: row.id });
}

/** Makes an admin token if the server has never had one, and returns its secret. */
export async function issueFirstAdminToken(desk: Desk): Promise<string | undefined> {
  const where = { OR: [{ role: "admin", competition_id: null }, { name: "admin" }] };
  // Looking first lets a server start on a full disk.
  if (await desk.store.read.token.count({ where })) return undefined;
  return desk.write({ name: "matchdesk" }, async (change) => {
    if (await change.db.token.count({ where })) return undefined;
    return (await issueToken(change, { name: "admin", role: "admin" })).token;
  });
}
