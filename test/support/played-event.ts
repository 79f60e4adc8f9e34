import type { startApp } from "./app.ts";

/** A knockout of four with a pool of one prediction. Its final is booked, and every match is played. */
export async function playedKnockout({ enter, ok, get }: Awaited<ReturnType<typeof startApp>>) {
  await enter("A", "B", "C", "D");
  await ok("POST", "/stages", { format: "single-elimination", slug: "cup", name: "Cup" });
  const [semi, other, final] = (await get("/matches")).matches;
  await ok("POST", "/pools", { slug: "office", name: "Office" });
  const picks = [
    { match: semi.id, winner: "A" },
    { match: other.id, winner: "B" },
    { match: final.id, winner: "A" },
  ];
  await ok("POST", "/pools/office/predictions", { name: "Pat", picks });
  await ok("PUT", `/matches/${final.id}/booking`, { date: "2030-06-01", time: "15:00" });
  await ok("PUT", `/matches/${semi.id}/result`, { scores: { A: 2, D: 1 } });
  await ok("PUT", `/matches/${other.id}/result`, { scores: { B: 2, C: 1 } });
  await ok("PUT", `/matches/${final.id}/result`, { scores: { A: 5, B: 4 } });
  return { semi, other, final };
}
