import type { FastifyReply, FastifyRequest } from "fastify";
import { audienceOf } from "../../src/access/roles.ts";
import { TooManyRequests } from "../../src/refusal.ts";
import { credentialOf } from "../http/credentials.ts";
import { wasHead } from "../http/head.ts";
import type { App } from "../http/route.ts";
import { Channel, type Pass } from "./channel.ts";
import type { Feed } from "./feed.ts";
import { Listener } from "./listener.ts";

const RETRY_SECONDS = 30;

interface Subscription {
  /** Listeners under one mount who give the same name share a feed. It must differ between audiences. */
  name: string;
  newFeed(): Feed;
  after?: string;
}

function passOf(request: FastifyRequest): Pass | undefined {
  const credential = credentialOf(request);
  if (!credential || request.caller.role === "anyone") return undefined;
  const { keyring } = request.server;
  const { kind, secret } = credential;
  return {
    secret,
    holder: () => (kind === "session" ? keyring.holderOfSession(secret) : keyring.holderOfToken(secret)),
  };
}

/** Every open stream of a server. It does no work while nobody listens. */
export class Hub {
  readonly #app: App;
  readonly #channels = new Map<string, Channel>();
  #listeners = 0;
  #isClosing = false;

  constructor(app: App) {
    this.#app = app;
    app.metrics.watch("matchdesk_listeners", "Open streams.", () => this.#listeners);
    const unsubscribe = app.desk.subscribe(() => {
      for (const channel of this.#channels.values()) channel.refresh();
    });
    app.addHook("preClose", async () => {
      this.#isClosing = true;
      unsubscribe();
      await Promise.all([...this.#channels.values()].map((channel) => channel.close()));
    });
  }

  /** Takes the connection over, and keeps it until either side ends it. */
  open(request: FastifyRequest, reply: FastifyReply, subscription: Subscription): void {
    const { maxListeners } = this.#app.settings;
    if (this.#listeners >= maxListeners && request.caller.role === "anyone") {
      throw new TooManyRequests(
        {
          message: `The limit of ${maxListeners} open streams is reached.`,
          forPrograms: "Poll /state instead.",
          forPeople: "Try again shortly.",
        },
        RETRY_SECONDS,
      );
    }
    reply.hijack();
    const listener = new Listener(reply.raw);
    this.#listeners++;
    void listener.closed.then(() => this.#listeners--);
    if (wasHead(request.raw) || this.#isClosing) listener.end();
    else void this.#channelFor(request, subscription).join(listener, passOf(request), subscription.after);
  }

  #channelFor({ mount, caller }: FastifyRequest, { name, newFeed }: Subscription): Channel {
    const key = `${name} ${mount.prefix}`;
    const channel =
      this.#channels.get(key) ??
      new Channel({
        desk: this.#app.desk,
        feed: newFeed(),
        mount,
        audience: audienceOf(caller),
        onFault: (err) => this.#app.log.error({ err, stream: key }, "A stream failed; its listeners will reconnect"),
        onEmpty: () => this.#channels.delete(key),
      });
    this.#channels.set(key, channel);
    return channel;
  }
}
