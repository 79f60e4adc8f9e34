import type { IncomingMessage } from "node:http";
import Fastify, { type FastifyRequest, type FastifyServerOptions, LogController } from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";
import { z } from "zod";
import { Keyring } from "../src/access/keyring.ts";
import type { Desk } from "../src/competition/desk.ts";
import { Courier } from "../src/worker/outgoing.ts";
import { Worker } from "../src/worker/worker.ts";
import { admit } from "./http/admission.ts";
import { AnswerCache } from "./http/answer-cache.ts";
import { finishAnswer, toJson } from "./http/answers.ts";
import { compileValidator, MAX_BODY_BYTES, takeJson } from "./http/bodies.ts";
import { refuseConnection, sendError } from "./http/errors.ts";
import { routeHeadAsGet } from "./http/head.ts";
import { Metrics } from "./http/metrics.ts";
import { mountOf } from "./http/mount.ts";
import { MAX_FAILED_SIGN_INS, RateLimit } from "./http/rate-limit.ts";
import type { App } from "./http/route.ts";
import { sceneFor } from "./http/scenes.ts";
import { type Settings, USUAL_SETTINGS } from "./http/settings.ts";
import { serveKeptBeforeRouting } from "./http/shortcut.ts";
import { RESOURCES } from "./resources.ts";

export interface AppOptions extends Partial<Settings> {
  desk: Desk;
  /** An admin's token that is stored nowhere. */
  adminToken?: string;
  logger?: FastifyServerOptions["logger"];
  /** Fails any answer that does not fit its schema. Too slow for anything but tests. */
  checkAnswers?: boolean;
}

/** Room for a name of 300 characters, percent-encoded. */
const MAX_PARAM_LENGTH = 3600;
/** For a whole request to arrive: the largest body, on a slow phone connection. */
const MAX_REQUEST_MS = 300_000;

function rewriteUrl(request: IncomingMessage): string {
  routeHeadAsGet(request);
  const { url = "/" } = request;
  return url.startsWith("/comp") ? mountOf(url).url : url;
}

function checkedJson(schema: unknown): (value: unknown) => string {
  return (value) => {
    const json = toJson(value);
    if (schema instanceof z.ZodType && json !== "") schema.parse(JSON.parse(json));
    return json;
  };
}

/** The HTTP server, not yet listening. */
export function buildApp({ desk, adminToken, logger = false, checkAnswers = false, ...given }: AppOptions): App {
  const settings = { ...USUAL_SETTINGS, ...given };
  const app = Fastify({
    logger,
    logController: new LogController({ disableRequestLogging: true }),
    childLoggerFactory: (parent) => parent,
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: MAX_REQUEST_MS,
    trustProxy: settings.trustProxy || false,
    routerOptions: { maxParamLength: MAX_PARAM_LENGTH },
    exposeHeadRoutes: false,
    rewriteUrl,
    frameworkErrors: sendError,
    clientErrorHandler: refuseConnection,
    schemaController: {
      compilersFactory: {
        buildValidator: (() => compileValidator) as never,
        buildSerializer:
          () =>
          ({ schema }) =>
            checkAnswers ? checkedJson(schema) : toJson,
      },
    },
  }).withTypeProvider<ZodTypeProvider>();

  app.decorate("desk", desk);
  app.decorate("keyring", new Keyring(desk, adminToken));
  app.decorate("answers", new AnswerCache(desk));
  app.decorate("settings", settings);
  app.decorate("metrics", new Metrics());
  app.decorate("limits", {
    anonymousWrites: new RateLimit(settings.anonymousWrites, "writes with no token", "Try again in a moment."),
    failedSignIns: new RateLimit(MAX_FAILED_SIGN_INS, "failed sign-ins", "Check the token: a good one still works."),
  });
  app.decorate(
    "worker",
    new Worker(desk, (err) => app.log.error({ err }, "Background work failed, and will be retried")),
  );
  app.decorate("courier", new Courier(settings.allowPrivateAddresses));
  app.addHook("preClose", async () => app.courier.close());
  app.addHook("onClose", () => app.worker.stop());
  app.decorateRequest("caller");
  app.decorateRequest("arrivedAt", 0);
  app.decorateRequest("directory");
  app.decorateRequest("snapshot");
  app.decorateRequest("now", 0);
  app.decorateRequest("stillHolds");
  app.decorateRequest("mount", {
    getter(this: FastifyRequest) {
      return mountOf(this.originalUrl);
    },
  });
  app.decorateRequest("scene", {
    getter(this: FastifyRequest) {
      return sceneFor(this, this.snapshot.facts);
    },
  });

  takeJson(app);
  app.setErrorHandler(sendError);
  app.addHook("onRoute", ({ method, url, config }) => {
    if (!config?.role) throw new Error(`${method} ${url} must say who may use it, in config.role.`);
  });
  serveKeptBeforeRouting(app);
  app.addHook("onRequest", admit).addHook("onSend", finishAnswer);
  for (const register of RESOURCES) register(app);
  return app;
}
