import { openDriver, openStore } from "../../src/store/store.ts";
import { atEnd } from "../support/at-end.ts";

/** A store that closes when the test ends. */
export async function open(t, url, migrations?) {
  const store = await openStore(url, migrations);
  atEnd(t, () => store.close());
  return store;
}

/** The store does not care what a row means, so every other column is left empty. */
export function teamRow(id, name = id) {
  return { id, name, number: null, members: "", attributes: "", created_at: "", updated_at: "" };
}

export function addTeam(db, id, name = id) {
  return db.team.create({ data: teamRow(id, name) });
}

export async function teamIds(db) {
  return (await db.team.findMany({ select: { id: true } })).map(({ id }) => id).sort();
}

export async function revisionOf(db) {
  return (await db.server.findFirstOrThrow()).revision;
}

export function gate() {
  let open: () => void = () => undefined;
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

/** Runs plain SQL on a database, whatever its migrations. */
export async function runSql(url, statement) {
  const driver = await openDriver(url);
  return driver.alter((sql) => sql.query(statement)).finally(() => driver.close());
}
