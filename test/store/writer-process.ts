// Usage: writer-process.ts URL NAME COUNT. Prints each team's id once its write has been acknowledged.
import { writeSync } from "node:fs";
import { openStore } from "../../src/store/store.ts";
import { addTeam, revisionOf } from "./rows.ts";

const [url, name, count] = process.argv.slice(2);
const store = await openStore(url);
for (let index = 0; index < Number(count); index++) {
  const { id } = await store.transact(async (db) => {
    // Reading and then writing back loses updates unless the transaction already holds the lock.
    await db.server.updateMany({ data: { revision: (await revisionOf(db)) + 1 } });
    return addTeam(db, `${name}-${index}`);
  });
  writeSync(1, `${id}\n`);
}
await store.close();
