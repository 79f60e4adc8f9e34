import { type Measure, medianTime, rounded } from "./measure.ts";
import { Server, scratchDatabase } from "./server.ts";

const ENTRANTS = 1024;

/** Each address is new, so that no answer comes from the cache. */
export async function run(): Promise<Measure[]> {
  const server = await Server.matchdesk(scratchDatabase());
  await server.send(
    "POST",
    "/entries",
    Array.from({ length: ENTRANTS }, (_, index) => ({ name: `Team ${index + 1}` })),
  );
  const measures: Measure[] = [];
  let asked = 0;
  for (const format of ["single-elimination", "double-elimination"]) {
    const { id } = await server.send<{ id: string }>("POST", "/stages", { format });
    for (const path of ["/bracket", "/bracket.svg"]) {
      let bytes = 0;
      const value = await medianTime(async () => {
        const response = await fetch(`${server.url}${path}?padding=${16 + asked++}`);
        if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
        bytes = (await response.arrayBuffer()).byteLength;
      });
      measures.push({
        name: `${path}, ${format} of ${ENTRANTS}, uncached`,
        value,
        unit: "ms",
        detail: `${rounded(bytes)} bytes`,
      });
    }
    await server.send("DELETE", `/stages/${id}`);
  }
  await server.stop();
  return measures;
}
