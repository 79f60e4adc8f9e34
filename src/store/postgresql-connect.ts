import pg from "pg";
import type { PostgresqlAddress } from "./database-url.ts";
import { transportsFor } from "./postgresql-tls.ts";
import { codeOf, reasonOf, StorageFault } from "./storage-fault.ts";

const COMMON: pg.ClientConfig = { connectionTimeoutMillis: 10_000, application_name: "matchdesk" };

/** pg_hba.conf has no line for this user, or none for a connection of this kind. */
const NOT_ADMITTED = "28000";

const REMEDIES: Record<string, string> = {
  "28P01": "Check the user and password in DATABASE_URL.",
  [NOT_ADMITTED]: "Check the user and password in DATABASE_URL, and its sslmode.",
  "3D000": "Create the database, or change DATABASE_URL.",
};

function isAboutTls(error: unknown): boolean {
  return /ssl|tls|cert/i.test(`${codeOf(error)} ${reasonOf(error)}`) && !(error instanceof pg.DatabaseError);
}

function explained(error: unknown, shown: string): StorageFault {
  const otherwise = isAboutTls(error)
    ? "Check sslmode and sslrootcert in DATABASE_URL."
    : "Check DATABASE_URL, and that PostgreSQL is running.";
  return new StorageFault(`Cannot connect to ${shown} (${reasonOf(error)}). ${REMEDIES[codeOf(error)] ?? otherwise}`);
}

async function dial(settings: pg.ClientConfig): Promise<pg.Client> {
  const connection = new pg.Client(settings);
  // A dropped connection also fails the query in hand, which reports it.
  connection.on("error", () => undefined);
  await connection.connect();
  return connection;
}

export function connect(settings: pg.ClientConfig, shown: string): Promise<pg.Client> {
  return dial(settings).catch((error) => Promise.reject(explained(error, shown)));
}

/** The settings for every connection. Where `sslmode` leaves a choice, the first way that the server takes is kept. */
export async function negotiate({ url, shown }: PostgresqlAddress): Promise<pg.ClientConfig> {
  const choices = transportsFor(url).map((transport) => ({ ...COMMON, ...transport }));
  let telling: unknown;
  for (const settings of choices) {
    try {
      if (choices.length > 1) await (await dial(settings)).end();
      return settings;
    } catch (error) {
      // The server's own reason says more than a failure to agree on TLS.
      if (telling === undefined || !isAboutTls(error)) telling = error;
      if (!isAboutTls(error) && codeOf(error) !== NOT_ADMITTED) break;
    }
  }
  throw explained(telling, shown);
}
