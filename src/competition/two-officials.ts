import { Forbidden } from "../refusal.ts";
import { progressOf } from "./derive/progress.ts";
import { sheetFor } from "./derive/score-sheet.ts";
import type { Actor } from "./event.ts";
import type { Facts } from "./facts/facts.ts";

interface Settling {
  actor: Actor;
  before: Facts;
  /** As the action left them. */
  drafted: Facts;
  /** With all that follows from the action, such as later results cleared or swapped. */
  settled: Facts;
  /** The matches whose new results two officials have agreed on. */
  agreed: ReadonlySet<string>;
}

function resultsChanged(before: Facts, after: Facts): string[] {
  return Object.values(after.results.changesSince(before.results)).flatMap((rows) => rows.map(({ id }) => id));
}

/**
 * Where a score sheet asks for two officials, only an admin sets, changes or clears a result alone, however it is
 * reached. A correction that two have agreed on carries its consequences for later matches with it.
 */
export function checkTwoOfficials({ actor, before, drafted, settled, agreed }: Settling): void {
  if ((actor.role ?? "admin") === "admin" || before.score_sheets.all.every(({ officials }) => officials === 1)) return;
  const direct = resultsChanged(before, drafted);
  if (direct.length > 0 && direct.every((id) => agreed.has(id))) return;
  for (const id of resultsChanged(before, settled)) {
    const match = before.matches.get(id) ?? settled.matches.require(id);
    if (agreed.has(id) || sheetFor(before, match)?.officials !== 2) continue;
    const name = progressOf(before).byId.get(id)?.name ?? `match ${match.key}`;
    throw new Forbidden(
      direct.includes(id)
        ? {
            message: `Two officials must agree on ${name}.`,
            forPrograms: `Each sends PUT /matches/${id}/sheet, or an admin decides.`,
            forPeople: "Each hands in a score sheet, or an admin decides.",
            reason: "needs_two_officials",
          }
        : {
            message: `Two officials must agree on ${name}, and this would change its result. Ask an admin to make the change.`,
            reason: "needs_two_officials",
          },
    );
  }
}
