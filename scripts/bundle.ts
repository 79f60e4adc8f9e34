import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { createInterface } from "node:readline";
import { build, type Metafile, type Plugin } from "esbuild";

const FOLDER = "dist/cli";
const COMMAND = join(FOLDER, "main.js");

/** What every start loads. Other packages stay outside, to be loaded when they are first needed. */
const INLINED = [
  "@prisma/adapter-better-sqlite3",
  "@prisma/client",
  "commander",
  "cookie",
  "fastify",
  "fastify-type-provider-zod",
  "lru-cache",
  "luxon",
  "safe-stable-stringify",
  "zod",
];

const ownModules: Plugin = {
  name: "own-modules",
  setup(bundler): void {
    // A module finds migrations, pages and the Python bridge from its own address, so it keeps the one it had.
    bundler.onLoad({ filter: /\.js$/ }, ({ path }) => {
      if (!path.startsWith(resolve("dist"))) return undefined;
      const address = JSON.stringify(relative(FOLDER, path).replaceAll("\\", "/"));
      const source = readFileSync(path, "utf8");
      return { contents: source.replaceAll("import.meta.url", `new URL(${address}, bundleUrl).href`) };
    });
    // Prisma's query compilers are megabytes each, and only one is ever wanted.
    bundler.onResolve({ filter: /wasm-base64\.mjs$/ }, ({ path }) => ({
      path: path.replace(/mjs$/, "js"),
      external: true,
    }));
  },
};

/** One wide character in a pattern or template would make V8 hold the whole script at two bytes a character. */
function inAscii(script: string): string {
  return script.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function licencesOf({ inputs }: Metafile): string {
  const folders = new Set(
    Object.keys(inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8") : ""}`;
  });
  return notices.join("\n\n");
}

/**
 * Replaces the compiled command with one script and its launcher, since Node spends longer finding and compiling
 * hundreds of modules than running them. dist/src stays, for threads and `matchdesk/draws`.
 */
export async function bundleCommand(): Promise<void> {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const launcher = readFileSync(join(FOLDER, "launch.js"));
  const { outputFiles, metafile } = await build({
    entryPoints: [COMMAND],
    outfile: join(FOLDER, "command.cjs"),
    write: false,
    metafile: true,
    bundle: true,
    format: "cjs",
    platform: "node",
    supported: { "dynamic-import": false },
    // The text stays in memory. Names are kept, for stack traces.
    minifyWhitespace: true,
    lineLimit: 200,
    legalComments: "none",
    external: Object.keys(dependencies).filter((name) => !INLINED.includes(name)),
    plugins: [ownModules],
    banner: { js: "(function (require, bundleUrl) {" },
    footer: { js: "})" },
    logOverride: { "empty-import-meta": "silent" },
  });
  for (const name of readdirSync(FOLDER)) rmSync(join(FOLDER, name), { recursive: true });
  for (const { path, text } of outputFiles) writeFileSync(path, inAscii(text));
  writeFileSync(COMMAND, launcher, { mode: 0o755 });
  writeFileSync(join(FOLDER, "LICENSES.txt"), licencesOf(metafile));
}

/** Serves once from a scratch database, which leaves the bytecode for the next start. Nothing depends on its success. */
export async function warmCommand(): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "matchdesk-build-"));
  const env = { DATABASE_URL: `file:${join(scratch, "warm.db")}`, HOST: "127.0.0.1", PORT: "0" };
  const server = spawn(process.execPath, [COMMAND, "serve", "--samples"], {
    env,
    stdio: ["ignore", "pipe", "ignore"],
    timeout: 30_000,
  });
  const ended = once(server, "exit");
  createInterface(server.stdout).once("line", async (line) => {
    await fetch(`${/http:\S+/.exec(line)}/matches`).then(
      (answer) => answer.arrayBuffer(),
      () => undefined,
    );
    server.kill();
  });
  await ended;
  rmSync(scratch, { recursive: true, force: true });
}
