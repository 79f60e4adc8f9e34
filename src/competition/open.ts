// biome-ignore lint/style/noRestrictedImports: this is where the desk is given its features, and none imports it
import { settlePools } from "../pools/settle.ts";
import { openStore } from "../store/store.ts";
import { ensureDefault } from "./actions/competitions.ts";
import type { Clock } from "./clock.ts";
import { Desk } from "./desk.ts";

/** Opens a database, migrated and holding at least one competition. */
export async function openDesk(url: string, clock?: Clock): Promise<Desk> {
  const desk = await Desk.open(await openStore(url), clock, [settlePools]);
  if (!desk.directory.find(undefined)) await desk.write({ name: "matchdesk" }, ensureDefault);
  return desk;
}
