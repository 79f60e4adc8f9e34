import { createHash } from "node:crypto";
import type { Entry, ExternalPoints } from "../../competition/facts/entry.ts";
import { Code } from "../../competition/facts/fields.ts";
import { LARGEST_NUMBER } from "../../competition/facts/stored.ts";
import { firstFree } from "../../slug.ts";
import { gather } from "./faults.ts";
import { type Field, quoted } from "./field.ts";
import { numberWithin, titleIn } from "./fit.ts";
import type { Folder } from "./folder.ts";

const MAX_IMAGE_BYTES = 16 * 1024 * 1024;
const MAX_POINTS = 1e12;
/** Leaves room in a code for a number that tells two apart. */
const STEM_LENGTH = 24;
const AWARDS = ["first", "second", "third", "rookie", "committee", "image", "movement", "web"];

export interface Team extends Pick<Entry, "code" | "name" | "rookie" | "dropped_out_after"> {
  image: { digest: string; bytes: Buffer } | undefined;
}

/** By TLA, in the order of teams.yaml. */
export type Teams = ReadonlyMap<string, Team>;

function readImage(folder: Folder, tla: string): Team["image"] {
  const path = `teams/images/${tla}.png`;
  if (!folder.stat(path)) return undefined;
  const bytes = folder.bytes(path, MAX_IMAGE_BYTES);
  return { digest: createHash("sha256").update(bytes).digest("hex"), bytes };
}

/** One that leads out of the pictures' folder is refused. */
function tlaIn(key: Field): string {
  const tla = key.text().toUpperCase();
  return /\.\.[\\/]/.test(tla) ? key.check(Code, tla) : tla;
}

/** A TLA may be any text, but results could never be entered for a team whose code the API refuses. */
function codeFor(tla: string, team: Field, taken: Set<string>): string {
  if (Code.safeParse(tla).success) return tla;
  const stem = [...tla.replace(/[^\p{L}\p{N}_-]/gu, "_")].slice(0, STEM_LENGTH).join("") || "_";
  const code = firstFree(stem, (candidate) => taken.has(candidate));
  taken.add(code);
  team.warn(
    `a code is 1 to 32 letters, digits, - or _, so this team's is ${code}. Level teams may be in another order ` +
      "than in SRComp, and an automatic knockout may give other corners.",
  );
  return code;
}

/** Match numbers start at 0, so every negative number means the same. */
function lastMatchIn(field: Field | undefined): number | null {
  return field ? Math.floor(numberWithin(field, -1, LARGEST_NUMBER)) : null;
}

export function readTeams(folder: Folder): Teams {
  const listed = folder.yaml("teams.yaml").get("teams").entries(tlaIn);
  const taken = new Set(listed.map(([tla]) => tla));
  return new Map(
    gather(listed, ([tla, team]): [string, Team] => {
      const code = codeFor(tla, team, taken);
      return [
        tla,
        {
          code,
          name: titleIn(team.get("name")) ?? code,
          rookie: team.find("rookie")?.truthy() ?? false,
          dropped_out_after: lastMatchIn(team.optional("dropped_out_after")),
          image: team.tolerate(() => readImage(folder, tla), "The team has no picture."),
        },
      ];
    }),
  );
}

export function unknownTeam(code: string, teams: Teams): string {
  const remedy = teams.has(code.toUpperCase()) ? "Write it in upper case." : "Correct it, or add the team there.";
  return `${quoted(code)} is not a team in teams.yaml. ${remedy}`;
}

export function teamIn(field: Field, teams: Teams): string {
  const code = field.text();
  if (!teams.has(code)) throw field.fault(unknownTeam(code, teams));
  return code;
}

export type TeamPoints = Pick<ExternalPoints, "label" | "league_points" | "game_points"> & { team: string };

function pointsIn(field: Field | undefined): number {
  return field ? numberWithin(field, -MAX_POINTS, MAX_POINTS) : 0;
}

export function readExternalPoints(folder: Folder, teams: Teams): TeamPoints[] {
  return gather(folder.list("external", ".yaml"), (path) =>
    gather(folder.yaml(path).get("scores").items(), (row) => ({
      label: path.slice("external/".length, -".yaml".length),
      team: teamIn(row.get("team"), teams),
      league_points: pointsIn(row.get("league_points")),
      game_points: pointsIn(row.optional("game_points")),
    })),
  ).flat();
}

export function readAwards(folder: Folder, teams: Teams): { name: string; winners: string[] }[] {
  const file = folder.optionalYaml("awards.yaml");
  if (!file) return [];
  if (file.isNull) throw file.fault("gives no awards. Add one, or delete the file.");
  return gather(
    file.entries((key) => key.text()),
    ([name, given]) => {
      if (!AWARDS.includes(name)) throw given.fault(`is not an award. Use one of ${AWARDS.join(", ")}.`);
      const isTeam = given.isNull && teams.has(given.text());
      if (isTeam || !given.isNull) {
        return [{ name, winners: gather(isTeam ? [given] : given.oneOrMore(), (winner) => teamIn(winner, teams)) }];
      }
      given.warn("names nobody, so it is left undecided. Write [] if nobody wins it.");
      return [];
    },
  ).flat();
}
