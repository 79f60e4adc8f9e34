// Invented competitions that use every stored feature. Only `record.ts` runs this, in a release.
import { importCompetition } from "../../src/competition/actions/import.ts";
import { readCompstate } from "../../src/interop/compstate/read.ts";
import { delay, PATIENT, PLAYED_LEAGUE, schedule, writeCompstate } from "../compstate/compstate.ts";
import { CHANNEL } from "../polls/stand-in.ts";
import { loadTba, tbaMatch } from "../scouting/tba.ts";
import { at, CODES, finish, matchAt, playLeague } from "../support/arena.ts";

const DAY = "2030-06-01";

function begin(api, slug) {
  return api.ok("POST", "/competitions", { slug, name: `The ${slug}`, timezone: "Europe/London", default: true });
}

async function ready(api, stage) {
  const { matches } = await api.ok("GET", `/matches?stage=${stage}&status=ready`);
  return matches.filter(({ id, tie }) => !tie && !matches.some(({ parent }) => parent === id));
}

/** Plays whatever is ready, round after round. The first side wins unless `scoresOf` says otherwise. */
async function play(api, stage, rounds, scoresOf = (_teams) => [2, 1]) {
  for (let round = 0; round < rounds; round++) {
    for (const { id, teams: seats } of await ready(api, stage)) {
      const teams = seats.filter(Boolean);
      const scores = Object.fromEntries(teams.map((code, side) => [code, scoresOf(teams)[side] ?? 0]));
      await api.ok("PUT", `/matches/${id}/result`, { scores });
    }
  }
}

async function arena(api) {
  await begin(api, "arena");
  await api.enter(...CODES);
  await api.ok("PATCH", "/entries/AAA", { rookie: true, attributes: { town: "Leek" }, personal: { phone: "555" } });
  await api.ok("PUT", "/teams/AAA/image", Buffer.from("89504e470d0a1a0a00", "hex"));
  await api.ok("POST", "/arenas", { name: "main", display_name: "Main hall" });
  await api.ok("POST", "/corners", [{ colour: "#0f0" }, {}, {}, {}]);
  await api.ok("POST", "/shepherds", { name: "North", colour: "#f00" });
  await api.ok("POST", "/locations", { name: "pits", shepherd: "North", teams: ["AAA", "BBB"] });
  await api.ok("POST", "/periods", [
    { type: "league", start_time: at("10:00"), end_time: at("10:15"), max_end_time: at("10:25") },
    { type: "knockout", start_time: at("14:00"), end_time: at("15:00") },
  ]);
  const draw = ["AAA BBB CCC DDD", "EEE FFF GGG HHH", "AAA BBB CCC DDD", "EEE FFF GGG HHH"];
  await api.ok("POST", "/stages", { format: "league", matches: draw.map((teams) => ({ teams: teams.split(" ") })) });
  await api.ok("POST", "/stages", { format: "automatic" });
  await api.ok("PUT", "/tiebreaker", { start_time: at("15:30") });
  await api.ok("POST", "/delays", { seconds: 60, at: at("10:05") });
  await api.ok("POST", "/external-points", { team: "HHH", league_points: 1, label: "Poster" });
  await playLeague(api);
  await finish(api, 4, (await matchAt(api, 4)).teams.join(" "));
  await api.ok("PUT", "/awards/committee", { teams: ["CCC"] });
  await api.ok("POST", "/announcements", { text: "Lunch is in the foyer." });
  const fields = [{ key: "tokens", label: "Tokens", kind: "counter", points: 3 }];
  await api.ok("POST", "/score-sheets", { name: "game", officials: 2, fields });
  const { id, teams } = await matchAt(api, 5);
  const sheet = { teams: Object.fromEntries(teams.map((code, tokens) => [code, { values: { tokens } }])) };
  await api.ok("PUT", `/matches/${id}/sheet`, sheet, { token: await api.tokenFor("scorer", "arena") });
}

async function club(api) {
  await begin(api, "club");
  await api.ok("PATCH", "/court-rules", { first_day: DAY, last_day: DAY, daily_limits: { total: 5 } });
  const hours = [{ date: DAY, opens: "08:00", closes: "22:00" }];
  for (const name of ["1", "2"]) await api.ok("POST", "/arenas", { name, venue: "Park", hours });
  await api.ok("POST", "/divisions", [{ name: "Singles", eligibility: { age: "U18" } }, { name: "Doubles" }]);
  const people = ["Ana", "Bea", "Cyd", "Dot"].map((name, rating) => ({
    name,
    code: name.toUpperCase(),
    division: "singles",
    attributes: { rating },
    personal: { birth_date: "2016-02-03" },
  }));
  await api.ok("POST", "/entries", people);
  await api.ok("POST", "/entries", [
    { division: "doubles", members: ["ANA", "BEA"] },
    { division: "doubles", members: ["CYD", "DOT"] },
    { division: "singles", name: "Umpire", code: "UMP", status: "official", waive_checks: true },
  ]);
  for (const division of ["singles", "doubles"]) {
    await api.ok("POST", "/stages", {
      format: "single-elimination",
      slug: division,
      division,
      match_format: "SET3-S:6/TB7",
    });
  }
  await api.ok("POST", "/order-of-play", {});
  const [first, second] = await ready(api, "singles");
  await api.ok("PUT", `/matches/${first.id}/result`, { sets: JSON.parse("[[6, 4], [7, 5]]") });
  await api.ok("PUT", `/matches/${second.id}/officials/UMP`, { type: "chair umpire" });
  await api.ok("PUT", `/matches/${second.id}/check-ins/${second.teams[0]}`);
  await api.ok("POST", `/matches/${second.id}/clock`, { event: "start" });
  for (const side of [0, 0, 1]) await api.ok("POST", `/matches/${second.id}/points`, { winner: second.teams[side] });
  await api.ok("PUT", "/publication", { stages: { doubles: { embargo: at("09:00") } } });
}

async function ties(api) {
  await begin(api, "ties");
  const squad = (code) => ({
    code,
    name: `Team ${code}`,
    members: [1, 2, 3].map((rating) => ({ code: code + rating, name: code + rating, attributes: { rating } })),
  });
  await api.ok("POST", "/entries", [..."NSW"].map(squad));
  await api.ok("POST", "/stages", { format: "round-robin", slug: "duals", tie_format: "duo" });
  const tie = (await api.get("/matches")).matches.find((match) => match.tie);
  await api.ok("POST", `/matches/${tie.id}/line-ups`, {});
  for (const part of (await ready(api, "duals")).filter(({ parent }) => parent === tie.id)) {
    await api.ok("PUT", `/matches/${part.id}/result`, { winner: tie.teams[0] });
  }
}

async function formats(api) {
  await begin(api, "formats");
  await api.enter(..."ABCDEFGH");
  // A wins once and loses twice; H and E, who draw, have fewer wins for their points.
  await api.ok("POST", "/stages", { format: "round-robin", slug: "groups", groups: 2 });
  await api.ok("POST", "/stages", { format: "single-elimination", slug: "cup", from: "groups", top: 4, best_of: 3 });
  const margins = { AD: [3, 0], AE: [0, 1], AH: [0, 1], DE: [1, 1], DH: [1, 1], EH: [2, 2] };
  await play(api, "groups", 1, (teams) => {
    const scores = margins[teams.toSorted().join("")] ?? [teams[0].charCodeAt(0) - 60, 1];
    return teams[0] < teams[1] ? scores : scores.toReversed();
  });
  await play(api, "cup", 2);
  const others = [
    { format: "swiss", rounds: 3 },
    { format: "level-based" },
    { format: "ad-hoc" },
    { format: "league", appearances: 2, random_seed: 1 },
    { format: "double-elimination", seeding: { by: "lot" }, random_seed: 1 },
    { format: "triple-elimination" },
    { format: "consolation", consolation: "feed-in" },
    { format: "rebuy" },
    { format: "last-chance" },
    { format: "staggered" },
    { format: "compass" },
  ];
  for (const stage of others) {
    await api.ok("POST", "/stages", { ...stage, slug: stage.format, entries: [..."ABCDEF"] });
    await play(api, stage.format, 1);
  }
  await api.ok("POST", "/stages/swiss/rounds", {});
  await api.ok("PATCH", "/entries/F", { status: "withdrawn" });
}

async function votes(api) {
  await begin(api, "votes");
  await api.enter("LEM", "LIM", "FIG", "YUZ");
  await api.ok("POST", "/stages", { format: "single-elimination" });
  await api.ok("POST", "/pools", { slug: "office", fee: 5, currency: "GBP", tiebreak_question: "How many votes?" });
  const predict = (name, bracket) => api.ok("POST", "/pools/office/predictions", { name, bracket }, { token: null });
  const [{ edit_key }] = [await predict("Ada", "R121"), await predict("Bo", "R433")];
  await api.ok("POST", "/pools/office/messages", { text: "Good luck." }, { headers: { "x-edit-key": edit_key } });
  await api.play(3, 1);
  await api.post();
  await api.ok("PATCH", "/polls/settings", { schedule: { channel_id: CHANNEL, polls_per_day: 1, time: "09:00" } });
}

async function imports(api) {
  const files = { ...PLAYED_LEAGUE, "schedule.yaml": schedule({ delays: `[${delay(30, "10:02")}]` }) };
  const incoming = await readCompstate(writeCompstate(files), PATIENT);
  await importCompetition(api.desk, { name: "import" }, { ...incoming, source: "spring" }, { slug: "compstate" });

  await loadTba(api, [[tbaMatch("qm1", "1 2 3", "4 5 6", 30, 20), tbaMatch("qm2", "1 4 5", "2 3 6")]], "scouted");
  const [match] = (await api.get("/competitions/scouted/matches")).matches;
  const record = { match: match.id, entry: "1", position: "r1", attributes: { goals: 3 } };
  await api.ok("POST", "/competitions/scouted/records", record);
  const { team_id } = await api.get("/competitions/scouted/entries/1");
  await api.ok("POST", `/directory/teams/${team_id}/robots`, { name: "Zip" });
}

export async function fillServer(api) {
  for (const add of [arena, club, ties, formats, votes, imports]) await add(api);
  await api.ok("PUT", "/rankings/season", { name: "Season", profiles: [{ per_win: 5 }], ratings: { scale: "elo" } });
  await api.ok("POST", "/session", { token: await api.tokenFor("scout") }, { token: null });
  await api.ok("POST", "/announcements", { text: "Vote now." }, { headers: { "idempotency-key": "once" } });
}
