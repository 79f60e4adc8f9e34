import type { Caller } from "../../access/roles.ts";
import type { Store } from "../../store/store.ts";
import { type Form, present } from "./item.ts";
import { findItems } from "./links.ts";
import { COLLECTIONS } from "./models.ts";
import { Reader } from "./reader.ts";

/** Every collection as of one moment, parents first. */
export function dump(store: Store, caller: Caller, form: Form): Promise<[string, Record<string, unknown>[]][]> {
  return store.snapshot(async (db) => {
    const reader = Reader.frozen(db, caller);
    const lists: [string, Record<string, unknown>[]][] = [];
    for (const collection of COLLECTIONS) {
      lists.push([collection, (await findItems(reader, collection)).map((item) => present(collection, item, form))]);
    }
    return lists;
  });
}
