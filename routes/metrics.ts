import { z } from "zod";
import type { App } from "./http/route.ts";

const TEXT_FORMAT = "text/plain; version=0.0.4; charset=utf-8";

function watchServer({ metrics, desk, answers }: App): void {
  metrics.watch("matchdesk_cache_hits_total", "Requests answered from the cache.", () => answers.hits);
  metrics.watch("matchdesk_cache_bytes", "The size of the answers in the cache.", () => answers.bytes);
  metrics.watch("matchdesk_database_up", "0 while the database does not answer.", () => Number(!desk.outage));
  metrics.watch("matchdesk_revision", "The latest event that this server knows of.", () => desk.directory.revision);
  metrics.watch("matchdesk_competitions", "Competitions in the database.", () => desk.directory.all.length);
}

/** Under the names that Prometheus's own clients use, so that existing dashboards work. */
function watchProcess({ metrics }: App): void {
  metrics.watch("process_start_time_seconds", "When the process started.", () => performance.timeOrigin / 1000);
  metrics.watch("process_resident_memory_bytes", "Resident memory.", () => process.memoryUsage.rss());
  metrics.watch("process_cpu_seconds_total", "User and system CPU time.", () => {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1e6;
  });
  metrics.watch("nodejs_heap_size_used_bytes", "JavaScript heap in use.", () => process.memoryUsage().heapUsed);
  metrics.watch(
    "nodejs_eventloop_active_seconds_total",
    "Time spent working; at a rate of 1 the server is saturated.",
    () => performance.eventLoopUtilization().active / 1000,
  );
}

export function metricsRoutes(app: App): void {
  watchServer(app);
  watchProcess(app);
  app.get(
    "/metrics",
    {
      schema: {
        tags: ["Server"],
        summary: "Read this server's figures, for Prometheus",
        produces: ["text/plain"],
        response: { 200: z.string().describe("Prometheus's text format.") },
      },
      config: { role: "admin", scope: "server" },
    },
    (_, reply) => {
      reply.type(TEXT_FORMAT).header("cache-control", "no-store");
      return app.metrics.toText();
    },
  );
}
