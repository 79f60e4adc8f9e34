import { readFile, stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { BadRequest } from "../src/refusal.ts";

const MEBIBYTE = 1024 * 1024;
const MAX_FILE_BYTES = 400 * MEBIBYTE;

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

export function fileRefusal(verb: "read" | "write", path: string, error: NodeJS.ErrnoException): BadRequest {
  return new BadRequest(`Cannot ${verb} ${path}: ${CAUSES[error.code ?? ""] ?? error.message}.`);
}

/** The bytes of a file that the user named; `-` is standard input. */
export async function readGivenFile(path: string, limit = MAX_FILE_BYTES): Promise<Buffer> {
  if (path === "-") return buffer(process.stdin);
  try {
    if ((await stat(path)).size <= limit) return await readFile(path);
  } catch (error) {
    throw fileRefusal("read", path, error as NodeJS.ErrnoException);
  }
  throw new BadRequest(`${path} is larger than the limit of ${limit / MEBIBYTE} MiB.`);
}
