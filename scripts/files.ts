import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** Every file at or below the paths, in a fixed order. A path that does not exist has none. */
export function filesUnder(...paths: string[]): string[] {
  return paths.flatMap((path) => {
    const found = statSync(path, { throwIfNoEntry: false });
    if (!found) return [];
    if (!found.isDirectory()) return [path];
    const names = readdirSync(path).filter((name) => !name.startsWith(".") && name !== "__pycache__");
    return filesUnder(...names.sort().map((name) => join(path, name)));
  });
}
