import type { IncomingMessage, ServerResponse } from "node:http";
import type { FastifyRequest } from "fastify";
import { LRUCache } from "lru-cache";
import type { Caller } from "../../src/access/roles.ts";
import type { Desk } from "../../src/competition/desk.ts";
import type { Directory } from "../../src/competition/directory.ts";
import { nextLapse } from "../../src/competition/publishing/levels.ts";
import type { Snapshot } from "../../src/competition/snapshot.ts";
import { sceneVersionOf } from "../../src/competition/views/scene.ts";
import type { Answer } from "./answer.ts";

const MAX_ANSWERS = 4096;
const MAX_BYTES = 48 * 1024 * 1024;

const VERSIONS = {
  scene: ({ facts }: Snapshot): unknown => sceneVersionOf(facts),
  revision: ({ state, revision }: Snapshot): unknown => `${revision} ${state}`,
};

type Lifetime = keyof typeof VERSIONS | "server";

interface Kept {
  answer: Answer;
  /** On the true clock. If that is set back, an embargo that had lapsed may hold again. */
  madeAt: number;
  isFresh(): boolean;
}

/**
 * By role, not audience: a scout sees the public's draw, but also routes that the public may not.
 * Across competitions, a token that is tied to one sees less than others of its role.
 */
function keyOf({ role, competition_id }: Caller, url: string): string {
  return role === "anyone" ? url : `${role} ${competition_id} ${url}`;
}

/** Finished answers by address, each kept until what it was built from changes. */
export class AnswerCache {
  readonly #kept = new LRUCache<string, Kept>({
    max: MAX_ANSWERS,
    maxSize: MAX_BYTES,
    sizeCalculation: ({ answer }, key) => answer.size + key.length,
  });

  #hits = 0;

  constructor(readonly desk: Desk) {}

  get hits(): number {
    return this.#hits;
  }

  get bytes(): number {
    return this.#kept.calculatedSize;
  }

  /** `stillHolds` is for an answer that the clock can outdate. */
  keep(request: FastifyRequest, answer: Answer, until: Lifetime, stillHolds?: () => boolean): void {
    const key = keyOf(request.caller, request.originalUrl);
    const madeAt = Math.max(request.now, this.desk.clock.now());
    if (until === "server") {
      this.#kept.set(key, { answer, madeAt, isFresh: this.#serverFreshness(request.directory, stillHolds) });
      return;
    }
    const { slug } = request.mount;
    const versionOf = VERSIONS[until];
    const version = versionOf(request.snapshot);
    const lapse = nextLapse(request.snapshot.facts, request.now);
    this.#kept.set(key, { answer, madeAt, isFresh: this.#freshness(slug, versionOf, version, lapse, stillHolds) });
  }

  /** Writes a kept answer straight to the socket, and says whether there was one. */
  serve(caller: Caller, url: string, { method, headers }: IncomingMessage, response: ServerResponse): boolean {
    const kept = method === "GET" ? this.#kept.get(keyOf(caller, url)) : undefined;
    if (!kept?.isFresh() || this.desk.clock.now() < kept.madeAt) return false;
    const variant = kept.answer.variantFor(headers);
    this.#hits++;
    response.writeHead(variant.status, variant.headers).end(variant.body);
    return true;
  }

  #serverFreshness({ revision, stamp }: Directory, stillHolds: (() => boolean) | undefined): () => boolean {
    return () => this.desk.directory.isAt({ revision, stamp }) && (stillHolds?.() ?? true);
  }

  /** Made apart from `keep`, so that the closure holds on to neither the request nor its snapshot. */
  #freshness(
    slug: string | undefined,
    versionOf: (snapshot: Snapshot) => unknown,
    version: unknown,
    lapse: number,
    stillHolds: (() => boolean) | undefined,
  ): () => boolean {
    return () => {
      const snapshot = lapse === Infinity || this.desk.clock.now() < lapse ? this.desk.peek(slug) : undefined;
      return snapshot !== undefined && versionOf(snapshot) === version && (stillHolds?.() ?? true);
    };
  }
}
