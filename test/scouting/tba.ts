import { importTba } from "../../src/interop/tba/import.ts";
import { readTba } from "../../src/interop/tba/read.ts";

/** Such as `tbaMatch("sf2m1", "1 2 3", "4 5 6", 30, 20)`. */
export function tbaMatch(number, red, blue, redScore = -1, blueScore = -1, more = {}) {
  const [, level, set, match] = /^([a-z]+?)(\d*)m(\d+)$/.exec(number);
  const alliance = (teams, score) => ({ team_keys: teams.split(" ").map((team) => `frc${team}`), score });
  return {
    event_key: "2024abc",
    comp_level: level === "q" ? "qm" : level,
    set_number: Number(set || 1),
    match_number: Number(match),
    alliances: { red: alliance(red, redScore), blue: alliance(blue, blueScore) },
    ...more,
  };
}

export function loadTba({ desk }, lists, slug?) {
  const files = readTba(lists.map((contents, index) => ({ name: `${index}.json`, contents })));
  return desk.write({ name: "test" }, (change) => importTba(change, files, slug));
}
