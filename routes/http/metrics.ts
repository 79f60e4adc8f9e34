import type { FastifyReply, FastifyRequest } from "fastify";

const SECONDS_BUCKETS = [0.005, 0.025, 0.1, 0.5, 2.5, 10];

interface Family {
  name: string;
  type: "counter" | "gauge" | "histogram";
  help: string;
  /** Each is what follows the name (a suffix, labels or nothing), and a value. */
  samples(): Iterable<[string, number]>;
}

function add(counts: Map<string, number>, key: string, amount: number): void {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

/** Figures for Prometheus. Labels come from the routes and never from a request, so their number is bounded. */
export class Metrics {
  readonly #families: Family[] = [];
  readonly #requests = new Map<string, number>();
  readonly #durations = new Map<string, number>();

  constructor() {
    this.#families.push(
      {
        name: "matchdesk_http_requests_total",
        type: "counter",
        help: "API requests that were not answered from the cache.",
        samples: () => this.#requests,
      },
      {
        name: "matchdesk_http_request_duration_seconds",
        type: "histogram",
        help: "How long their answers took to make.",
        samples: () => this.#durations,
      },
    );
  }

  /** Adds a figure that is read at each scrape. A name that ends in `_total` is a counter's. */
  watch(name: string, help: string, read: () => number): void {
    const type = name.endsWith("_total") ? "counter" : "gauge";
    this.#families.push({ name, type, help, samples: () => [["", read()]] });
  }

  countAnswer({ method, routeOptions, arrivedAt }: FastifyRequest, { statusCode }: FastifyReply): void {
    add(this.#requests, `{method="${method}",route="${routeOptions.url ?? "none"}",status="${statusCode}"}`, 1);
    const kind = `kind="${method === "GET" ? "read" : "write"}"`;
    const seconds = (performance.now() - arrivedAt) / 1000;
    for (const bound of SECONDS_BUCKETS) {
      add(this.#durations, `_bucket{${kind},le="${bound}"}`, Number(seconds <= bound));
    }
    add(this.#durations, `_bucket{${kind},le="+Inf"}`, 1);
    add(this.#durations, `_sum{${kind}}`, seconds);
    add(this.#durations, `_count{${kind}}`, 1);
  }

  /** In Prometheus's text format. */
  toText(): string {
    return this.#families
      .flatMap(({ name, type, help, samples }) => [
        `# HELP ${name} ${help}\n# TYPE ${name} ${type}\n`,
        ...[...samples()].map(([rest, value]) => `${name}${rest} ${value}\n`),
      ])
      .join("");
  }
}
