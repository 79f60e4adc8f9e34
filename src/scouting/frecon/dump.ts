import type { Caller } from "../../access/roles.ts";
import type { Desk } from "../../competition/desk.ts";
import { type Form, present } from "./item.ts";
import { findItems } from "./links.ts";
import { COLLECTIONS } from "./models.ts";
import { Reader } from "./reader.ts";

/** Every collection as of one moment, parents first. */
export function dump(desk: Desk, caller: Caller, form: Form): Promise<[string, Record<string, unknown>[]][]> {
  return desk.store.snapshot(async (db) => {
    const reader = Reader.frozen(db, caller, desk.clock.now());
    const lists: [string, Record<string, unknown>[]][] = [];
    for (const collection of COLLECTIONS) {
      lists.push([collection, (await findItems(reader, collection)).map((item) => present(collection, item, form))]);
    }
    return lists;
  });
}
