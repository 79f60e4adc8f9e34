import type { Form } from "../../src/scouting/frecon/item.ts";

/** What whoever runs the server may tune. */
export interface Settings {
  /** The proxies whose X-Forwarded-For is believed: addresses, CIDR ranges, `loopback` or `uniquelocal`. */
  trustProxy: string | undefined;
  /** How long a proxy or CDN may reuse a public answer. */
  sharedCacheSeconds: number;
  /** A minute, from one address. */
  anonymousWrites: number;
  /** Open streams. Officials' streams count, but are never refused. */
  maxListeners: number;
  /** Lets webhooks and follows call this machine and its local network. */
  allowPrivateAddresses: boolean;
  /** Lets anybody use FReCon's API with a scout's rights. */
  openScouting: boolean;
  /** How FReCon's API writes match numbers and positions. */
  scoutingForm: Form;
}

export const USUAL_SETTINGS: Settings = {
  trustProxy: undefined,
  sharedCacheSeconds: 1,
  anonymousWrites: 600,
  maxListeners: 20_000,
  allowPrivateAddresses: false,
  openScouting: false,
  scoutingForm: "text",
};
