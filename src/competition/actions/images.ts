import { createHash } from "node:crypto";
import { BadRequest, NotFound } from "../../refusal.ts";
import type { Database } from "../../store/store.ts";
import type { Draft } from "../draft.ts";
import type { Image } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import { requireEntry } from "../lookup.ts";

export const MAX_IMAGE_BYTES = 8 * 1024 * 1024;

/** Told by the first bytes, never by what the sender says. SVG is left out because it can hold scripts. */
const SIGNATURES: [Image["media_type"], RegExp][] = [
  ["image/png", /^89504e470d0a1a0a/],
  ["image/jpeg", /^ffd8ff/],
  ["image/gif", /^47494638/],
  ["image/webp", /^52494646.{8}57454250/],
];

/** Undefined if the bytes are not a picture that browsers can show. */
export function describeImage(data: Uint8Array, now: string): Image | undefined {
  const start = Buffer.from(data.subarray(0, 12)).toString("hex");
  const [media_type] = SIGNATURES.find(([, signature]) => signature.test(start)) ?? [];
  return media_type && { digest: createHash("sha256").update(data).digest("hex"), media_type, updated_at: now };
}

export async function storeImage(
  db: Database,
  competition_id: string,
  digest: string,
  data: Uint8Array,
): Promise<void> {
  if (await db.image.count({ where: { competition_id, digest } })) return;
  await db.image.createMany({ data: [{ competition_id, digest, data: new Uint8Array(data) }] });
}

export async function readImage(db: Database, facts: Facts, code: string): Promise<Image & { data: Buffer }> {
  const { image } = requireEntry(facts, code);
  const row =
    image && (await db.image.findFirst({ where: { competition_id: facts.competition.id, digest: image.digest } }));
  if (!image || !row) throw new NotFound(`${code} has no image.`);
  return { ...image, data: Buffer.from(row.data) };
}

export async function setImage(draft: Draft, code: string, data: Uint8Array): Promise<void> {
  const entry = requireEntry(draft.facts, code);
  const image = describeImage(data, draft.now);
  if (!image)
    throw new BadRequest({
      forPrograms: "The body must be a PNG, JPEG, GIF or WebP file. With curl, use --data-binary.",
      forPeople: "The picture must be a PNG, JPEG, GIF or WebP file.",
    });
  await storeImage(draft.change.db, draft.facts.competition.id, image.digest, data);
  draft.put("entries", { ...entry, image, updated_at: draft.now });
  draft.announce("entry.changed", `Set the image of ${entry.code}.`, { id: entry.id, image });
}

export function deleteImage(draft: Draft, code: string): void {
  const entry = requireEntry(draft.facts, code);
  if (!entry.image) throw new NotFound(`${code} has no image.`);
  draft.put("entries", { ...entry, image: null, updated_at: draft.now });
  draft.announce("entry.changed", `Removed the image of ${entry.code}.`, { id: entry.id, image: null });
}
