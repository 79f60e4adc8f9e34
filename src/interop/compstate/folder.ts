import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { join } from "node:path";
import { compareText } from "../../order.ts";
import { BadRequest } from "../../refusal.ts";
import { decodeUnicode } from "../../text.ts";
import { faultIn } from "./faults.ts";
import { Field } from "./field.ts";
import { readYaml } from "./yaml.ts";

export const SHEET_TYPES = ["league", "knockout", "tiebreaker"] as const;
export type SheetType = (typeof SHEET_TYPES)[number];

const MEBIBYTE = 1024 * 1024;
const MAX_YAML_BYTES = MEBIBYTE;
const MAX_SCORING_DEPTH = 4;

function decode(path: string, bytes: Buffer): string {
  const text = decodeUnicode(bytes);
  if (text !== undefined && !text.includes("\0")) return text;
  const [readable = ""] = (text ?? bytes.toString()).split(/[\ufffd\0]/, 1);
  throw faultIn(`${path}:${readable.split("\n").length}`, "is not UTF-8 or UTF-16 text. Save the file as UTF-8.");
}

/** A compstate on disk. Paths are relative to it and use `/`. Nothing is ever written to it. */
export class Folder {
  readonly root: string;
  /** What is doubtful in the files that have been read. */
  readonly warnings = new Set<string>();

  constructor(dir: string) {
    if (!existsSync(dir) || !statSync(dir).isDirectory()) {
      throw new BadRequest(`${dir} is not a folder. Name the compstate's folder: the one that holds teams.yaml.`);
    }
    this.root = realpathSync(dir);
  }

  stat(path: string): Stats | undefined {
    try {
      return statSync(join(this.root, path));
    } catch {
      return undefined;
    }
  }

  bytes(path: string, limit: number): Buffer {
    const stats = this.stat(path);
    if (!stats) throw faultIn(path, `is missing from ${this.root}. This compstate needs it.`);
    if (!stats.isFile()) throw faultIn(path, "must be an ordinary file.");
    if (stats.size > limit) throw faultIn(path, `is larger than the limit of ${limit / MEBIBYTE} MiB.`);
    try {
      return readFileSync(join(this.root, path));
    } catch (error) {
      throw faultIn(path, `cannot be read: ${error instanceof Error ? error.message : error}`);
    }
  }

  yaml(path: string): Field {
    return new Field(path, readYaml(path, decode(path, this.bytes(path, MAX_YAML_BYTES))), this.warnings);
  }

  optionalYaml(path: string): Field | undefined {
    return this.stat(path) && this.yaml(path);
  }

  /** The paths in a folder, in order. Hidden files are what editors and other systems leave behind. */
  list(dir: string, ending = ""): string[] {
    if (!this.stat(dir)?.isDirectory()) return [];
    try {
      const names = readdirSync(join(this.root, dir)).filter((name) => !name.startsWith(".") && name.endsWith(ending));
      return names.sort(compareText).map((name) => (dir ? `${dir}/${name}` : name));
    } catch (error) {
      throw faultIn(dir || this.root, `cannot be read: ${error instanceof Error ? error.message : error}`);
    }
  }

  sheets(type: SheetType): string[] {
    return this.list(type).flatMap((arena) => this.list(arena, ".yaml"));
  }

  /** The commit that is checked out. */
  head(): string | undefined {
    return this.#git("rev-parse", "--verify", "HEAD")?.trim();
  }

  /** The commit, unless a file that an import reads differs from it: one state must never name two versions. */
  state(): string {
    const head = this.head();
    if (head === undefined) return this.contentHash();
    const inputs = new Set(this.#inputs());
    const changes = this.#git("status", "--porcelain", "-z", "--no-renames", "--untracked-files=all")?.split("\0");
    const isEdited = changes?.some((line) => line.slice(0, 2).includes("D") || inputs.has(line.slice(3)));
    return isEdited ? this.contentHash() : head;
  }

  /** Stands in for a commit where there is none. */
  contentHash(): string {
    const hash = createHash("sha1");
    for (const path of this.#inputs()) {
      const size = this.stat(path)?.size ?? 0;
      hash.update(`${path}\0${size}\0`);
      if (size <= 16 * MEBIBYTE) hash.update(this.bytes(path, Infinity));
    }
    return hash.digest("hex");
  }

  /** Changes whenever an import might give something else, without reading any file. */
  fingerprint(): string {
    const stamps = this.#inputs().map((path) => {
      const stats = this.stat(path);
      return [path, stats?.size, stats?.mtimeMs, stats?.ctimeMs, stats?.ino];
    });
    return JSON.stringify([this.head(), stamps]);
  }

  /** A folder inside some other repository has no commit of its own. The index is left as it is. */
  #git(...query: string[]): string | undefined {
    if (!this.stat(".git")) return undefined;
    const place = ["-C", this.root, "--git-dir", ".git", "--work-tree", "."];
    const settings = ["--no-optional-locks", "-c", "core.fileMode=false", "-c", "core.fsmonitor=false"];
    try {
      return execFileSync("git", [...place, ...settings, ...query], { encoding: "utf8", stdio: "pipe", timeout: 5000 });
    } catch {
      return undefined;
    }
  }

  #inputs(): string[] {
    const code = (dir: string, depth: number): string[] =>
      this.list(dir)
        .filter((path) => !/\/(__pycache__|node_modules|venv)$/.test(path))
        .flatMap((path) => [path, ...(depth > 1 ? code(path, depth - 1) : [])]);
    return [
      ...this.list("", ".yaml"),
      ...SHEET_TYPES.flatMap((type) => this.sheets(type)),
      ...this.list("external", ".yaml"),
      ...this.list("teams/images", ".png"),
      ...code("scoring", MAX_SCORING_DEPTH),
    ].filter((path) => this.stat(path)?.isFile());
  }
}
