import { BadRequest } from "../../refusal.ts";
import type { Entrants } from "../facts/division.ts";
import type { Entry } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";

const WITHOUT_A_PLACE: readonly Entry["status"][] = ["ungrouped", "unpaired", "member", "official", "withdrawn"];

function misfit({ name, members, status }: Entry, entrants: Entrants | undefined): string | undefined {
  if (entrants === "singles" && members.length > 0) return `${name} has members`;
  if (entrants !== "pairs" || members.length === 2) return undefined;
  if (members.length > 0) return `${name} is not two people`;
  if (WITHOUT_A_PLACE.includes(status)) return undefined;
  return `${name} has no partner. Write both names, as in "Ana Silva / Bo Lind", or enter them as unpaired`;
}

/** Singles have no members and pairs have two. A squad may be named first and filled later. */
export function checkEntrants({ divisions }: Facts, entries: readonly Entry[]): void {
  const bySlug = new Map(divisions.all.map((division) => [division.slug, division]));
  for (const entry of entries) {
    const division = bySlug.get(entry.division);
    const reason = misfit(entry, division?.eligibility.entrants);
    if (division && reason) {
      throw new BadRequest(`${division.name} is for ${division.eligibility.entrants}, and ${reason}.`);
    }
  }
}
