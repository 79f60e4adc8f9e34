import { createHash } from "node:crypto";
import type { IncomingHttpHeaders, OutgoingHttpHeaders } from "node:http";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";

/** Exactly what goes on the wire. */
export interface Variant {
  status: number;
  headers: OutgoingHttpHeaders;
  body: Buffer | undefined;
}

/** A finished answer to a GET, which can be sent any number of times. */
export interface Answer {
  /** In bytes. */
  readonly size: number;
  variantFor(request: IncomingHttpHeaders): Variant;
}

type Encoding = keyof typeof ENCODERS;

/** In order of preference. Higher qualities would hold up other requests for little gain. */
const ENCODERS = {
  br: (body: Buffer): Buffer => brotliCompressSync(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } }),
  gzip: (body: Buffer): Buffer => gzipSync(body),
  identity: (body: Buffer): Buffer => body,
};
const SMALLEST_COMPRESSED = 1024;
const COMPRESSIBLE = /^text\/|json|xml|javascript/;
const REFUSED_ENCODING = /[\w*]+\s*;\s*q=0(\.0*)?\s*(,|$)/g;

export function etagOf(body: Buffer | string): string {
  return `"${createHash("sha1").update(body).digest("base64url")}"`;
}

/** A strong tag promises the very same bytes, so each encoding has its own. */
function encodedEtag(etag: string, encoding: string): string {
  return encoding === "identity" ? etag : `${etag.slice(0, -1)}.${encoding}"`;
}

/** Whether a header names this content, in any encoding. A proxy may mark a tag as weak, so that mark is ignored. */
export function namesEtag(header: string, etag: string): boolean {
  return (
    header.trim() === "*" || Object.keys(ENCODERS).some((encoding) => header.includes(encodedEtag(etag, encoding)))
  );
}

function encodingFor(accepted: string | string[] | undefined): Encoding {
  if (typeof accepted !== "string") return "identity";
  const offered = accepted.includes(";") ? accepted.replace(REFUSED_ENCODING, "") : accepted;
  if (offered.includes("br")) return "br";
  return offered.includes("gzip") ? "gzip" : "identity";
}

/** Hashed once, and compressed once for each encoding that somebody asks for. */
export class FixedAnswer implements Answer {
  readonly #body: Buffer;
  readonly #etag: string;
  readonly #headers: OutgoingHttpHeaders;
  readonly #compressible: boolean;
  readonly #notModified: Partial<Record<Encoding, Variant>> = {};
  readonly #variants: Partial<Record<Encoding, Variant>> = {};

  constructor(body: Buffer, headers: OutgoingHttpHeaders) {
    this.#body = body;
    this.#etag = etagOf(body);
    this.#headers = headers;
    this.#compressible = body.length >= SMALLEST_COMPRESSED && COMPRESSIBLE.test(String(headers["content-type"]));
  }

  get size(): number {
    return this.#body.length;
  }

  variantFor(request: IncomingHttpHeaders): Variant {
    const encoding = this.#compressible ? encodingFor(request["accept-encoding"]) : "identity";
    const held = this.#heldBy(request["if-none-match"], encoding);
    if (held) {
      this.#notModified[held] ??= this.#confirm(held);
      return this.#notModified[held];
    }
    this.#variants[encoding] ??= this.#encode(encoding);
    return this.#variants[encoding];
  }

  /** Which of the client's copies will do: the one that it would be sent, or the plain one, which anybody can read. */
  #heldBy(known: string | undefined, wanted: Encoding): Encoding | undefined {
    if (known === undefined) return undefined;
    if (known.includes(encodedEtag(this.#etag, wanted)) || known.trim() === "*") return wanted;
    return known.includes(this.#etag) ? "identity" : undefined;
  }

  #confirm(encoding: Encoding): Variant {
    const { "content-type": _type, "content-length": _length, ...rest } = this.#headers;
    return { status: 304, headers: { ...rest, etag: encodedEtag(this.#etag, encoding) }, body: undefined };
  }

  #encode(encoding: Encoding): Variant {
    const body = ENCODERS[encoding](this.#body);
    const named = encoding === "identity" ? {} : { "content-encoding": encoding };
    const etag = encodedEtag(this.#etag, encoding);
    return { status: 200, headers: { ...this.#headers, ...named, etag, "content-length": String(body.length) }, body };
  }
}
