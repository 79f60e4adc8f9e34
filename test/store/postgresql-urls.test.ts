import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { chownSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type TestContext, test } from "node:test";
import pg from "pg";
import { parseDatabaseUrl } from "../../src/store/database-url.ts";
import { openPostgresql } from "../../src/store/postgresql.ts";
import { atEnd } from "../support/at-end.ts";
import { NEEDS_POSTGRES, scratchFolder, startPostgres } from "../support/databases.ts";
import { setVariables } from "../support/surroundings.ts";

/** Self-signed, so it is its own root. It names localhost, but not 127.0.0.1. */
function makeCertificate(folder: string, name: string) {
  const [cert, key] = [join(folder, `${name}.crt`), join(folder, `${name}.key`)];
  const request = "req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -subj /CN=localhost".split(" ");
  execFileSync("openssl", [...request, "-out", cert, "-keyout", key], { stdio: "ignore" });
  const { uid, gid } = statSync(folder);
  chownSync(key, uid, gid);
  return cert;
}

/** A server of the test's own, which also listens on a socket in `folder`. */
async function startServer(t: TestContext) {
  const server = await startPostgres();
  atEnd(t, () => server.remove());
  const admin = new pg.Client({ connectionString: server.url, ssl: false });
  await admin.connect();
  const data = (await admin.query("SHOW data_directory").finally(() => admin.end())).rows[0].data_directory;
  const folder = dirname(data);
  return {
    url: new URL(server.url),
    folder,
    root: makeCertificate(data, "server"),
    stranger: makeCertificate(data, "stranger"),
    async restart(ssl: "on" | "off", admits: "host" | "hostssl" | "hostnossl") {
      writeFileSync(join(data, "postgresql.auto.conf"), `ssl = ${ssl}\nunix_socket_directories = '${folder}'\n`);
      writeFileSync(join(data, "pg_hba.conf"), `local all all scram-sha-256\n${admits} all all all scram-sha-256\n`);
      await server.tell("stop");
      await server.tell("start");
    },
  };
}

/** How Prisma's connections and plain ones both reach the server: "tls", "plain", or why they do not. */
async function reach(url: string): Promise<string> {
  const address = parseDatabaseUrl(url);
  assert.equal(address.provider, "postgresql");
  const query = "SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()";
  try {
    const driver = await openPostgresql(address);
    const rows = await driver.inspect((sql) => sql.query(query));
    assert.deepEqual(await driver.read.$queryRawUnsafe(query).finally(() => driver.close()), rows);
    return rows[0]?.ssl ? "tls" : "plain";
  } catch (error) {
    if (error.name !== "StorageFault") throw error;
    return error.message;
  }
}

test("a PostgreSQL URL means what it does to psql", NEEDS_POSTGRES, async (t) => {
  setVariables(t, { HOME: scratchFolder(), PGSSLMODE: "", PGSSLROOTCERT: "", PGHOST: "" });
  const { url, folder, root, stranger, restart } = await startServer(t);
  const named = url.href.replace("127.0.0.1", "localhost");
  async function byMode(base: string, more = "") {
    const outcomes = [];
    for (const mode of ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"]) {
      outcomes.push((await reach(`${base}?sslmode=${mode}${more}`)).replace(/^Cannot connect.*sslmode.*/s, "no"));
    }
    return outcomes.join(" ");
  }

  await t.test("with a server that has no TLS", async () => {
    assert.equal(await byMode(url.href), "plain plain plain no no no");
    assert.equal(await reach(url.href), "plain");
    assert.match(await reach(`${url.href}?sslmode=required`), /sslmode must be disable, allow/);
    assert.match(await reach(`${url.href}?sslmode=require&sslrootcert=${folder}/none`), /Correct sslrootcert/);
  });

  await t.test("with one that offers it", async (t) => {
    await restart("on", "host");
    assert.equal(await byMode(named), "plain plain tls tls no no");
    assert.equal(await byMode(named, `&sslrootcert=${root}`), "plain plain tls tls tls tls");
    assert.equal(await byMode(url.href, `&sslrootcert=${root}`), "plain plain tls tls tls no");
    assert.equal(await byMode(named, `&sslrootcert=${stranger}`), "plain plain plain no no no");
    assert.equal(await reach(named), "tls");
    assert.equal(await reach(`${named}?sslmode=no-verify`), "tls");
    for (const option of ["ssl=true", "sslrootcert=system"])
      assert.match(await reach(`${named}?${option}`), /self-signed/);
    setVariables(t, { PGSSLMODE: "verify-ca", PGSSLROOTCERT: stranger });
    assert.match(await reach(named), /self-signed/);
  });

  await t.test("over a socket, where the mode is ignored", async (t) => {
    const user = `postgresql://${url.username}:${url.password}@`;
    for (const rest of [
      `/postgres?host=${folder}&port=${url.port}`,
      `:${url.port}/postgres?host=${folder}&sslmode=require`,
      `${encodeURIComponent(folder)}:${url.port}/postgres?sslmode=verify-full`,
    ]) {
      assert.equal(await reach(user + rest), "plain", rest);
    }
    assert.match(await reach(`${user}/postgres?host=${folder}/none`), /to postgresql:\/\/\/postgres\?host=\S+none /);
    setVariables(t, { PGHOST: folder });
    assert.equal(await reach(`${user}:${url.port}/postgres`), "plain");
  });

  await t.test("with one that insists on TLS", async () => {
    await restart("on", "hostssl");
    assert.equal(await byMode(named), "no tls tls tls no no");
    assert.match(await reach(named.replace(url.password, "wrong")), /password authentication failed/);
  });

  await t.test("with one that admits nobody over TLS", async () => {
    await restart("on", "hostnossl");
    assert.equal(await byMode(named), "plain plain plain no no no");
  });
});
