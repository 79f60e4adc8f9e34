import { z } from "zod";
import { BadRequest } from "../../refusal.ts";
import { EXPORT_VERSION, upgradeExport } from "../../store/upgrades.ts";

const Header = z.looseObject({ format: z.literal("matchdesk"), version: z.int().min(1) });

/** An export, or what another server publishes, as this version would have written it. Undefined if it is neither. */
export function upToDate(contents: unknown): unknown {
  const { data: document } = Header.safeParse(contents);
  if (document && document.version > EXPORT_VERSION) {
    throw new BadRequest(`This export has version ${document.version}, from a newer matchdesk. Upgrade to read it.`);
  }
  return document && upgradeExport(document, document.version);
}
