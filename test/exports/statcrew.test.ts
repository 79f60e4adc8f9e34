import assert from "node:assert/strict";
import { test } from "node:test";
import { matchdesk } from "../support/command.ts";
import { startTies } from "../ties/event.ts";

const PATH = "/export?format=statcrew";

test("a tie is written with its teams, totals, players and sets, by the route and the command alike", async (t) => {
  const api = await startTies(t, { tie_format: "college" });
  await api.ok("PATCH", "/competitions/main", { name: 'Q&A <"Cup">', attributes: { start_date: "2030-06-01" } });
  await api.ok("PATCH", "/entries/B6", { attributes: { rating: 6, uni: 44 } });
  await api.ok("POST", `/matches/${api.tie.id}/line-ups`, {});
  await api.play("Doubles 1", { sets: [[6, 2]] });
  await api.play("Singles 1", {
    sets: [
      [3, 6],
      [5, 7],
    ],
  });

  const { body: xml, headers } = await api.send("GET", PATH);
  assert.match(headers["content-type"], /^application\/xml/);
  for (const part of [
    `<venue tournamentname="Q&amp;A &lt;&quot;Cup&quot;&gt;" gameid="${api.tie.id}" date="06/01/2030" homeid="A"`,
    'visid="B" visname="Team B" neutralgame="Y" tournament="N">\n<officials/>\n<rules/>',
    '<team vh="V" id="B" name="Team B" score="1">\n<totals>\n<singles win="1" loss="0">\n<singles_pair pair="1" win="1"',
    '<player name="Player A6" uni="6">\n<singles win="0" loss="1">',
    '<singles_score vh="V" team="B" uni="44" name="Player B6" set_1="6" set_2="7"/>',
    '<singles_score vh="H" team="A" uni="6" name="Player A6" set_1="3" set_2="5"/>',
    '<doubles_score vh="H" team="A" uni_1="6" name_1="Player A6" uni_2="5" name_2="Player A5" set_1="6"/>',
  ]) {
    assert.ok(xml.includes(part), part);
  }

  assert.equal((await matchdesk(api.databaseUrl, "export", "--format", "statcrew")).stdout, xml);
  const { stdout } = await matchdesk(api.databaseUrl, "export", "--format", "tods");
  assert.deepEqual(JSON.parse(stdout), await api.ok("GET", "/export?format=tods"));
});

test("of several ties one must be named, and it must have two teams", async (t) => {
  const api = await startTies(t, { tie_format: "duo" }, "ABCD");
  const { details } = await api.refused(400, /there are 3/, "GET", PATH);
  assert.match(await api.ok("GET", `${PATH}&match=${details.ties[0].id}`), /tournament="Y"/);
  await api.refused(409, /does not have two teams/, "GET", `${PATH}&match=${details.ties[2].id}`);
  await api.refused(400, /only the statcrew format/, "GET", `/export?match=${api.tie.id}`);
});
