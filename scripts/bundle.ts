import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { build, type Plugin } from "esbuild";

const FOLDER = "dist/cli";

/** Zod is about a hundred modules by itself, and its type provider must use the same copy. Other packages stay outside. */
const INLINED = ["zod", "fastify-type-provider-zod"];

/** The type provider brings a CommonJS package with it, which calls `require` for Node's own modules. */
const WITH_REQUIRE =
  'import { createRequire as requireAt } from "node:module"; const require = requireAt(import.meta.url);';

/** A module finds migrations, pages and the Python bridge from its own address, so it keeps the one it had. */
const keepAddresses: Plugin = {
  name: "keep-addresses",
  setup(bundler): void {
    bundler.onLoad({ filter: /\.js$/ }, ({ path }) => {
      const address = JSON.stringify(relative(FOLDER, path).replaceAll("\\", "/"));
      const source = readFileSync(path, "utf8");
      return { contents: source.replaceAll("import.meta.url", `new URL(${address}, import.meta.url).href`) };
    });
  },
};

/**
 * Replaces the compiled command with a few large files, since Node spends longer finding hundreds of small modules
 * than running them. What is imported on demand stays on demand, and dist/src stays for threads and `matchdesk/draws`.
 */
export async function bundleCommand(): Promise<void> {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const { outputFiles } = await build({
    entryPoints: [join(FOLDER, "main.js")],
    outdir: FOLDER,
    write: false,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    external: Object.keys(dependencies).filter((name) => !INLINED.includes(name)),
    plugins: [keepAddresses],
    banner: { js: WITH_REQUIRE },
  });
  for (const name of readdirSync(FOLDER)) rmSync(join(FOLDER, name), { recursive: true });
  for (const { path, contents } of outputFiles) writeFileSync(path, contents);
  for (const name of INLINED) cpSync(join("node_modules", name, "LICENSE"), join(FOLDER, `${name}.LICENSE`));
}
