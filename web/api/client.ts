import { type Operations, type Schemas, SERVER_WIDE } from "./generated.ts";
import { MOUNT } from "./mount.ts";

export type { Schemas };
export type Route = keyof Operations;
export type ReadRoute = Extract<Route, `GET ${string}` | `POST ${string}/preview`>;
export type Answer<R extends Route> = Operations[R]["answer"];
export type Body<R extends Route> = Operations[R]["body"];

type Part<Name extends string, Value> = undefined extends Value ? { [_ in Name]?: Value } : { [_ in Name]: Value };

export type Input<R extends Route> = Part<"params", Operations[R]["params"]> &
  Part<"body", Body<R>> & { query?: Operations[R]["query"]; headers?: Record<string, string> };

/** The input may be left out when the route needs none. */
export type Inputs<R extends Route> = object extends Input<R> ? [input?: Input<R>] : [input: Input<R>];

export interface AnyInput {
  /** For a competition other than the one in the address. */
  mount?: string;
  params?: object;
  query?: object;
  body?: unknown;
  headers?: Record<string, string>;
}

const PATIENCE_MS = 20_000;

let cursor = "";

/** Reads say what the page has heard of, so that no proxy or second server answers from before it. */
export function noteCursor(latest: string): void {
  cursor = latest;
}

/** For Idempotency-Key. `crypto.randomUUID` exists only on HTTPS. */
export function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

export type Refusal = Schemas["Error"]["error"];
export type Remedy = Schemas["Remedy"];

export interface Request {
  route: Route;
  input: AnyInput;
}

/** The server's refusal, in people's words; or, with the status 0, no answer at all. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    /** Without the description, which is for programmers. */
    readonly refusal?: Omit<Refusal, "description">,
    readonly request?: Request,
  ) {
    super(message);
  }

  get details(): Record<string, unknown> {
    return this.refusal?.details ?? {};
  }

  /** The request may or may not have taken effect, and is worth repeating. */
  get isPassing(): boolean {
    return this.status === 0 || this.status >= 500;
  }
}

export function addressOf(route: Route, { mount = MOUNT, params = {}, query = {} }: AnyInput = {}): string {
  const path = route
    .replace(/^\w+ /, SERVER_WIDE.has(route) ? "" : mount)
    .replace(/{(\w+)}/g, (_, name: string) => encodeURIComponent(Reflect.get(params, name)));
  const pairs = Object.entries(query).flatMap(([name, given]) =>
    [given ?? []].flat().map((value) => [name, String(value)]),
  );
  return pairs.length > 0 ? `${path}?${new URLSearchParams(pairs)}` : path;
}

function refusalIn(status: number, answer: unknown, request: Request): ApiError {
  const { error } = (answer ?? {}) as Partial<Schemas["Error"]>;
  return new ApiError(status, error?.message ?? `The server answered with status ${status}.`, error, request);
}

interface Exchanged {
  answer: unknown;
  etag: string;
  /** Side effects of a write that its sender may not expect. */
  notices: string[];
}

/** A body goes as JSON, unless `headers` gives its type. */
export async function exchange(route: Route, input: AnyInput = {}): Promise<Exchanged> {
  const { body, headers = {} } = input;
  const isJson = body !== undefined && !headers["content-type"];
  let response: Response;
  let answer: unknown;
  try {
    response = await fetch(addressOf(route, input), {
      method: route.split(" ")[0],
      headers: {
        accept: "application/json",
        ...(cursor && { "matchdesk-cursor": cursor }),
        ...(isJson && { "content-type": "application/json" }),
        ...headers,
      },
      body: isJson ? JSON.stringify(body) : (body as BodyInit | undefined),
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    const text = await response.text();
    answer = text && response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : text;
  } catch {
    throw new ApiError(0, "The server cannot be reached. Check the network, then try again.");
  }
  if (!response.ok) throw refusalIn(response.status, answer, { route, input });
  const notices = JSON.parse(response.headers.get("matchdesk-notices") ?? "[]");
  return { answer, etag: response.headers.get("etag") ?? "", notices };
}
