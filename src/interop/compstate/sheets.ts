import { Attributes } from "../../competition/facts/fields.ts";
import { LARGEST_NUMBER } from "../../competition/facts/stored.ts";
import { gather } from "./faults.ts";
import type { Field } from "./field.ts";
import { nameIn, numberWithin } from "./fit.ts";
import { type Folder, SHEET_TYPES, type SheetType } from "./folder.ts";
import { asJson } from "./yaml-json.ts";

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

function numberIn(field: Field): number {
  const isQuoted = field.node.type === "str" && /^\d{1,9}$/.test(field.text());
  if (!isQuoted) return numberWithin(field, -LARGEST_NUMBER, LARGEST_NUMBER, field.integer());
  field.warn(`is text, which SRComp matches to no game. Here it is the sheet of match ${Number(field.text())}.`);
  return Number(field.text());
}

export function readSheets(folder: Folder): Sheet[] {
  const files = SHEET_TYPES.flatMap((type) => folder.sheets(type).map((path) => ({ type, path })));
  const seen = new Map<string, string>();
  return gather(files, ({ type, path }) => {
    const field = folder.yaml(path);
    const game = { type, arena: nameIn(field.get("arena_id")), num: numberIn(field.get("match_number")) };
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
