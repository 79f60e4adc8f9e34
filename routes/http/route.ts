import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { FastifyBaseLogger, FastifyInstance } from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";
import { z } from "zod";
import type { Keyring } from "../../src/access/keyring.ts";
import type { Caller, Role } from "../../src/access/roles.ts";
import type { Desk } from "../../src/competition/desk.ts";
import type { Directory } from "../../src/competition/directory.ts";
import type { Snapshot } from "../../src/competition/snapshot.ts";
import type { Scene } from "../../src/competition/views/scene.ts";
import type { Courier } from "../../src/worker/outgoing.ts";
import type { Worker } from "../../src/worker/worker.ts";
import type { AnswerCache } from "./answer-cache.ts";
import type { Metrics } from "./metrics.ts";
import type { Mount } from "./mount.ts";
import type { RateLimit } from "./rate-limit.ts";
import type { Settings } from "./settings.ts";

export type App = FastifyInstance<Server, IncomingMessage, ServerResponse, FastifyBaseLogger, ZodTypeProvider>;

declare module "fastify" {
  interface FastifyContextConfig {
    /** The least that a caller must be. A route that does not say cannot be registered. */
    role?: Role;
    /**
     * A route belongs to a competition and is served under every mount, unless this says otherwise.
     * `server` shuts out tokens that are tied to one competition; `any` lets them in.
     */
    scope?: "server" | "any";
    /**
     * How long the answer may be kept. `scene`: until anything in a scene changes.
     * `revision`: until any write to the competition. `server`: until any write at all.
     */
    cache?: "scene" | "revision" | "server";
    /** Further routes whose ETags a write takes in `If-Match`, because they show what it changes. */
    shownAt?: readonly string[];
    /** Also takes a token as the password of Basic authentication. */
    basic?: true;
    /** A sign-in is limited by its failures, not as an anonymous write, so that a crowd cannot shut officials out. */
    signIn?: true;
  }

  interface FastifyInstance {
    desk: Desk;
    keyring: Keyring;
    answers: AnswerCache;
    settings: Settings;
    metrics: Metrics;
    limits: { anonymousWrites: RateLimit; failedSignIns: RateLimit };
    /** It has no jobs, and does not run by itself, until `serve` sets it going. */
    worker: Worker;
    courier: Courier;
  }

  interface FastifyRequest {
    readonly mount: Mount;
    caller: Caller;
    /** By `performance.now()`. */
    arrivedAt: number;
    /** The true time when it arrived, by which embargoes are judged. */
    now: number;
    /** The server as it was when the request arrived. */
    directory: Directory;
    /** The competition as it was when the request arrived. A route with a `scope` has none. */
    snapshot: Snapshot;
    /** The same, as the caller may see it. */
    readonly scene: Scene;
    /** Set by a handler whose answer the clock can outdate. It is kept only for as long as this is true. */
    stillHolds?: () => boolean;
  }
}

/** The usual `config` of a route that shows part of a competition. */
export const PUBLIC_VIEW = { role: "anyone", cache: "scene" } as const;

export const NO_CONTENT = { 204: z.undefined().describe("Done.") };
