// What must hold after every step, whatever it was.
import assert from "node:assert/strict";
import type { Attempt } from "./moves.ts";
import { hasParts, isOpen, matchIn, type Seen, stageOf } from "./seen.ts";

const pointsOf = (row): number => row.league_points ?? row.points;

export function checkTables(seen: Seen) {
  for (const stage of seen.stages.filter(({ type }) => type === "league")) {
    const rows = seen.tables[stage.slug];
    const whole = seen.matches.filter((match) => match.stage === stage.id && !match.parent && match.status === "done");
    const isAnnulled = (code) =>
      stage.withdrawn_results === "annul" &&
      seen.entries.some((entry) => entry.code === code && entry.status === "withdrawn");
    for (const row of rows) {
      const said = `${stage.slug}: ${JSON.stringify(row)}`;
      const counted = whole.filter(({ teams }) => teams.includes(row.code) && !teams.some(isAnnulled));
      assert.ok(row.played <= counted.length, `More played than there are matches in ${said}`);
      if (stage.format === "round-robin") {
        assert.equal(row.won, counted.filter(({ winner }) => winner === row.code).length, `Wins in ${said}`);
      }
      if (isAnnulled(row.code) || stage.lowest_wins) continue;
      const placeOf = (each) => each.group_place ?? each.place;
      const above = rows.filter((other) => other.group === row.group && placeOf(other) <= placeOf(row));
      assert.ok(
        above.every((other) => pointsOf(other) >= pointsOf(row)),
        `Somebody with fewer points is not below ${said}`,
      );
    }
  }
}

/** Gives the number of divisions that have a champion. */
export function checkChampions(seen: Seen): number {
  const crowned = Object.keys(seen.awards).filter((division) => seen.awards[division].first?.length > 0);
  for (const division of crowned) {
    const stage = seen.stages.findLast((each) => each.division === division);
    const { first } = seen.awards[division];
    const whole = seen.matches.filter((match) => match.stage === stage.id && !match.parent);
    const deciding =
      stage.type === "league" ? whole : whole.filter(({ teams }) => first.some((code) => teams.includes(code)));
    assert.deepEqual(deciding.filter(isOpen), [], `${first} won ${division} with a match to play`);
    if (stage.type === "knockout") assert.equal(first.length, 1);
    if (stage.rounds) assert.equal(Math.max(...whole.map(({ round }) => round)), stage.rounds);
  }
  return crowned.length;
}

function familyOf(seen: Seen, id: string | undefined): string | undefined {
  return id && (matchIn(seen, id).parent ?? id);
}

/** No score goes or changes unless the write was about it, or asked for a cascade. */
export function checkScoresKept(before: Seen, after: Seen, { request: [, path], target }: Attempt) {
  if (path.includes("cascade")) return;
  for (const match of before.matches) {
    const isScored = match.outcome === "completed" && !hasParts(before, match);
    if (!isScored || familyOf(before, match.id) === familyOf(before, target)) continue;
    assert.deepEqual(matchIn(after, match.id)?.scores?.game, match.scores.game, `${match.display_name} lost its score`);
  }
}

/** In south-0, which needs two officials, nothing but a sheet lets a scorer give a scored match a winner. */
export function checkOfficials(before: Seen, after: Seen, { request: [, path], scorer }: Attempt) {
  if (scorer === undefined || path.endsWith("/sheet")) return;
  for (const match of after.matches.filter((each) => stageOf(after, each).slug === "south-0" && each.winner)) {
    assert.equal(match.winner, matchIn(before, match.id).winner, `One scorer decided ${match.display_name}`);
  }
}
