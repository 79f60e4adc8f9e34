import type { Site } from "./browser.ts";

export const HALL = { width: 1920, height: 1080 };
export const NOW = "2030-06-01T10:00:30Z";
/** No screen has room for this, so it alone may be cut short. */
export const TOO_LONG = "Unbreakable".repeat(8);

const NAMES = [
  "Queen Elizabeth's Grammar School Robotics",
  "Wolverhampton Polytechnic",
  "Gymnasium Markt Indersdorf",
  "Ash",
  "St Bartholomew's Sixth Form College",
  "Northamptonshire Academy",
  "Featherstonehaugh / Cholmondeley",
];

async function enter(site: Site, count: number, division?: string) {
  const prefix = division?.[0].toUpperCase() ?? "T";
  const entries = Array.from({ length: count }, (_, index) => ({
    code: `${prefix}${index + 1}`,
    name: index === 5 ? TOO_LONG : `${NAMES[index % NAMES.length]} ${index + 1}`,
    division,
  }));
  await site.ok("POST", "/entries", entries);
  return entries.map(({ code }) => code);
}

async function announce(site: Site) {
  await site.ok("PATCH", "/competitions/main", { name: "The International Schools Championship of 2030" });
  const text =
    "Lunch is now being served in the foyer. Would the owner of a blue estate car please move it, " +
    "as it is blocking the fire exit behind the sports hall.";
  await site.ok("POST", "/announcements", { text, level: "warning" });
}

/** A league under way in two arenas, of which one has no display name, with corners of which two have no colour. */
export async function startArenaDay(site: Site) {
  const codes = await enter(site, 20);
  await site.ok("POST", "/arenas", [
    { name: "A", display_name: "The Great Hall" },
    { name: "B", display_name: "" },
  ]);
  await site.ok("POST", "/corners", [{ colour: "green" }, { colour: "orange" }, {}, {}]);
  await site.ok("POST", "/shepherds", { name: "North", colour: "blue" });
  await site.ok("POST", "/locations", { name: "Upper sports hall", teams: codes, shepherd: "North" });
  await site.ok("POST", "/periods", [
    { type: "league", start_time: "2030-06-01T09:45:00Z", end_time: "2030-06-01T12:00:00Z" },
    { type: "knockout", start_time: "2030-06-01T13:00:00Z", end_time: "2030-06-01T16:00:00Z" },
  ]);
  const lists = Array.from({ length: 20 }, (_, match) => [0, 1, 2, 3].map((seat) => codes[(match * 4 + seat) % 20]));
  await site.ok("POST", "/stages", { format: "league", matches: lists.map((teams) => ({ teams })) });
  await site.ok("POST", "/stages", { format: "automatic" });
  for (const { id, teams } of (await site.get("/matches")).matches.slice(0, 5)) {
    const scores = Object.fromEntries(teams.map((code) => [code, (Number(code.slice(1)) * 37) % 101]));
    await site.ok("PUT", `/matches/${id}/result`, { scores });
  }
  await announce(site);
}

/** Two divisions, whose draws are both called Knockout, on two courts. One match has been stopped. */
export async function startCourtDay(site: Site) {
  for (const name of ["Women", "Men"]) {
    const division = name.toLowerCase();
    await site.ok("POST", "/divisions", { slug: division, name });
    await enter(site, 5, division);
    await site.ok("POST", "/stages", { format: "single-elimination", division, name: "Knockout" });
  }
  const hours = [{ date: "2030-06-01", opens: "10:00", closes: "22:00" }];
  await site.ok("POST", "/arenas", [
    { name: "centre", display_name: "Centre Court", hours },
    { name: "2", display_name: "Court 2", hours },
  ]);
  await site.ok("PATCH", "/court-rules", { first_day: "2030-06-01", last_day: "2030-06-01" });
  await site.ok("POST", "/order-of-play", {});
  const stopped = (await site.get("/matches")).matches.find(
    ({ status, booking }) => status === "ready" && booking?.order === 1,
  );
  for (const event of ["start", "stop"]) await site.ok("POST", `/matches/${stopped.id}/clock`, { event });
  await announce(site);
  return { stopped };
}

export async function startKnockoutOf32(site: Site) {
  await enter(site, 32);
  await site.ok("POST", "/stages", { format: "single-elimination" });
  await announce(site);
  return (await site.get("/matches")).matches;
}
