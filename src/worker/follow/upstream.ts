import { describeImage, MAX_IMAGE_BYTES } from "../../competition/actions/images.ts";
import { NativeDocument } from "../../interop/native/document.ts";
import { PublishedDocument } from "../../interop/native/published.ts";
import { upToDate } from "../../interop/native/version.ts";
import { parseOrRefuse } from "../../parse.ts";
import { readJson } from "../../text.ts";
import { type Courier, describeStatus, Unreachable } from "../outgoing.ts";

const MAX_PUBLISHED_BYTES = 64 * 1024 * 1024;

/** What the other server shows now. */
export interface Upstream {
  document: NativeDocument;
  etag: string | null;
  /** The bytes of the images that were not held already, by digest. */
  images: Map<string, Uint8Array>;
}

/** An image that cannot be had is left out, rather than holding up the scores. */
async function fetchImages(
  courier: Courier,
  url: string,
  document: PublishedDocument,
  held: ReadonlySet<string>,
): Promise<Upstream["images"]> {
  const images = new Map<string, Uint8Array>();
  for (const { code, image } of document.entries) {
    if (!image || held.has(image.digest) || images.has(image.digest)) continue;
    const address = `${url}/teams/${encodeURIComponent(code)}/image`;
    const reply = await courier.send(address, { maxBytes: MAX_IMAGE_BYTES }).catch(() => undefined);
    if (!reply) break;
    if (describeImage(reply.body, image.updated_at)?.digest === image.digest) images.set(image.digest, reply.body);
  }
  return images;
}

/** Undefined if nothing has changed since `etag`. `held` has the digests of the images that need not be fetched. */
export async function fetchUpstream(
  courier: Courier,
  url: string,
  { etag = null, held = new Set() }: { etag?: string | null; held?: ReadonlySet<string> } = {},
): Promise<Upstream | undefined> {
  const address = `${url}/published`;
  const reply = await courier.send(address, {
    headers: etag ? { "if-none-match": etag } : {},
    maxBytes: MAX_PUBLISHED_BYTES,
  });
  if (reply.status === 304 && etag) return undefined;
  if (reply.status !== 200) {
    throw new Unreachable(`${address} answered ${describeStatus(reply)}. Give the address of a matchdesk competition.`);
  }
  const sent = readJson(reply.body, address);
  const published = parseOrRefuse(PublishedDocument, upToDate(sent) ?? sent, address);
  const images = await fetchImages(courier, url, published, held);
  const isHad = (digest: string): boolean => held.has(digest) || images.has(digest);
  const entries = published.entries.map((entry) =>
    entry.image && !isHad(entry.image.digest) ? { ...entry, image: null } : entry,
  );
  return { document: NativeDocument.parse({ ...published, entries }), etag: reply.headers.etag ?? null, images };
}
