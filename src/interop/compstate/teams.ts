import { createHash } from "node:crypto";
import { Entry, type ExternalPoints } from "../../competition/facts/entry.ts";
import { Code, Name } from "../../competition/facts/fields.ts";
import { Points } from "../../scoring/match-points.ts";
import { gather } from "./faults.ts";
import { type Field, quoted } from "./field.ts";
import type { Folder } from "./folder.ts";

const MAX_IMAGE_BYTES = 16 * 1024 * 1024;
const AWARDS = ["first", "second", "third", "rookie", "committee", "image", "movement", "web"];

export interface Team extends Pick<Entry, "code" | "name" | "rookie" | "dropped_out_after"> {
  image: { digest: string; bytes: Buffer } | undefined;
}

/** By TLA, in the order of teams.yaml. */
export type Teams = ReadonlyMap<string, Team>;

function readImage(folder: Folder, code: string): Team["image"] {
  const path = `teams/images/${code}.png`;
  if (!folder.stat(path)) return undefined;
  const bytes = folder.bytes(path, MAX_IMAGE_BYTES);
  return { digest: createHash("sha256").update(bytes).digest("hex"), bytes };
}

export function readTeams(folder: Folder): Teams {
  const listed = folder
    .yaml("teams.yaml")
    .get("teams")
    .entries((key) => key.check(Code, key.text().toUpperCase()));
  const teams = gather(listed, ([code, team]): Team => {
    const name = team.get("name");
    return {
      code,
      name: name.text().trim() === "" ? code : name.text(Name),
      rookie: team.find("rookie")?.truthy() ?? false,
      dropped_out_after: team.optional("dropped_out_after")?.integer(Entry.shape.dropped_out_after.unwrap()) ?? null,
      image: readImage(folder, code),
    };
  });
  return new Map(teams.map((team) => [team.code, team]));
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

export function readExternalPoints(folder: Folder, teams: Teams): TeamPoints[] {
  return gather(folder.list("external", ".yaml"), (path) =>
    gather(folder.yaml(path).get("scores").items(), (row) => ({
      label: path.slice("external/".length, -".yaml".length),
      team: teamIn(row.get("team"), teams),
      league_points: row.get("league_points").number(Points),
      game_points: row.optional("game_points")?.number(Points) ?? 0,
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
      const winners = given.node.type === "seq" ? given.items() : [given];
      return { name, winners: gather(winners, (winner) => teamIn(winner, teams)) };
    },
  );
}
