import { Attributes, Count, Name } from "../../competition/facts/fields.ts";
import { gather } from "./faults.ts";
import type { Field } from "./field.ts";
import { type Folder, SHEET_TYPES, type SheetType } from "./folder.ts";
import type { YamlNode } from "./yaml.ts";

export interface Sheet {
  type: SheetType;
  arena: string;
  num: number;
  /** The whole file. */
  field: Field;
  /** The same as JSON; null if it is more than a result may keep. */
  raw: Attributes | null;
}

/** SRComp knows a game by its type, number and arena. */
export function gameKey({ type, num, arena }: { type: SheetType; num: number; arena: string | null }): string {
  return `${type}-${num}-${arena}`;
}

function asJson(node: YamlNode): unknown {
  switch (node.type) {
    case "seq":
      return node.items.map(asJson);
    case "map":
    case "set":
      return Object.fromEntries(node.pairs.map(([key, value]) => [key.text, asJson(value)]));
    case "null":
      return null;
    case "bool":
      return node.value;
    case "int":
    case "float":
      return Number.isFinite(Number(node.value)) ? Number(node.value) || 0 : node.text;
    default:
      return node.text;
  }
}

export function readSheets(folder: Folder): Sheet[] {
  const files = SHEET_TYPES.flatMap((type) => folder.sheets(type).map((path) => ({ type, path })));
  const seen = new Map<string, string>();
  return gather(files, ({ type, path }) => {
    const field = folder.yaml(path);
    const game = { type, arena: field.get("arena_id").text(Name), num: field.get("match_number").integer(Count) };
    if (field.get("teams").node.type !== "map")
      throw field.get("teams").fault("must be a map with a key for each team.");
    const earlier = seen.get(gameKey(game));
    if (earlier) {
      throw field
        .get("match_number")
        .fault(`${earlier} is also a sheet for this match and arena. Correct or delete one.`);
    }
    seen.set(gameKey(game), path);
    return { ...game, field, raw: Attributes.safeParse(asJson(field.node)).data ?? null };
  });
}
