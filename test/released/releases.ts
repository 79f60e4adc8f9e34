import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";

/** A folder for each released commit, as `record.ts` wrote it. */
export const FIXTURES = fileURLToPath(new URL("fixtures", import.meta.url));

/** The clock of the server that made the recordings. */
export const RECORDED_AT = "2030-03-01T12:00:00.000Z";

export const releases = () => readdirSync(FIXTURES);
export const readBytes = (release: string, name: string) =>
  gunzipSync(readFileSync(`${FIXTURES}/${release}/${name}.gz`));
export const readRecording = (release: string, name: string) => JSON.parse(String(readBytes(release, `${name}.json`)));
