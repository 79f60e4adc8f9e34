import { z } from "zod";
import { MAX_ENTRANTS } from "../../draws/limits.ts";
import { BadRequest, Conflict } from "../../refusal.ts";
import { ConsolationTerms, eligibleForConsolation } from "../derive/consolation.ts";
import { requireProgress } from "../derive/progress.ts";
import { standingsOf } from "../derive/standings.ts";
import type { Draft } from "../draft.ts";
import { Code, Name } from "../facts/fields.ts";
import type { Rulings, Stage } from "../facts/stage.ts";
import { hasTable } from "../formats.ts";
import { codeOf, entryIdsFor, requireEntry, requireStage } from "../lookup.ts";
import { createStage } from "./stages.ts";

const Codes = z.array(Code).max(MAX_ENTRANTS);

export const TieOrderInput = z
  .strictObject({
    entries: Codes.describe("Best first. It parts only those whom no tie-break can. An empty list clears every order."),
    ties: z.array(Codes.min(2)).min(1).max(MAX_ENTRANTS).describe("Or several such lists, each of one tie."),
  })
  .partial()
  .meta({ example: { entries: ["BAY", "ASH"] } });

export const RebuyInput = z.strictObject({ rebuy: z.boolean() }).meta({ example: { rebuy: false } });

export const ConsolationInput = z
  .strictObject({
    entries: Codes.describe("The eligible losers who have asked to play, best seed first."),
    name: Name.optional(),
    ...ConsolationTerms.shape,
  })
  .meta({ example: { entries: ["CAM", "DEE"] } });

function rule(draft: Draft, before: Stage, rulings: Rulings, summary: string): Stage {
  const after = { ...before, options: { ...before.options, rulings: { ...before.options.rulings, ...rulings } } };
  draft.put("stages", after);
  draft.announce("stage.changed", summary, { before, after });
  return after;
}

/** Those named change places among themselves and leave the others where they were. One named alone goes first. */
function reordered(earlier: readonly string[], named: readonly string[]): string[] {
  if (named.length === 1) return [...new Set([...named, ...earlier])];
  const [isNamed, waiting] = [new Set(named), named.toReversed()];
  return [...new Set([...earlier, ...named])].map((id) => (isNamed.has(id) && waiting.pop()) || id);
}

/** An order given within one group says nothing of how its entrants compare with those of another, nor the reverse. */
function withOrder(rulings: Rulings, ids: readonly string[], groups: ReadonlyMap<string, unknown>): Rulings {
  if (ids.length === 0) return { tie_order: [], order_across_groups: [] };
  const { tie_order = [], order_across_groups: across = tie_order } = rulings;
  const spanned = new Set(ids.map((id) => groups.get(id))).size;
  const [isWithinGroup, isAcrossGroups] = [1, ids.length].map((count) => ids.length > 1 && spanned === count);
  return {
    tie_order: isAcrossGroups ? tie_order : reordered(tie_order, ids),
    order_across_groups: isWithinGroup ? across : reordered(across, ids),
  };
}

export function orderTie(draft: Draft, key: string, { entries, ties }: z.infer<typeof TieOrderInput>): Stage {
  const { facts } = draft;
  const stage = requireStage(facts, key);
  if (!hasTable(stage)) {
    throw new Conflict(
      `${stage.name} has no table with tie-breaks. To choose who goes on, place the next stage's qualifiers.`,
    );
  }
  const orders = entries ? [entries] : ties;
  if (!orders || (entries && ties)) throw new BadRequest("entries: give either these, best first, or ties.");
  if (orders.flat().length > 2 * MAX_ENTRANTS) throw new BadRequest(`ties: name at most ${2 * MAX_ENTRANTS} in all.`);
  const field = entries ? "entries" : "ties";
  const groups = new Map(
    standingsOf(facts, requireProgress(facts, stage.id)).map(({ entry, group }) => [entry, group]),
  );
  let rulings = stage.options.rulings ?? {};
  for (const ids of orders.map((codes) => entryIdsFor(facts, codes, field))) {
    const stranger = ids.find((id) => !groups.has(id));
    if (stranger) throw new BadRequest(`${field}: ${codeOf(facts, stranger)} is not in ${stage.name}.`);
    rulings = withOrder(rulings, ids, groups);
  }
  const given = orders.map((codes) => codes.join(", ")).join("; ");
  const summary = given
    ? `Ordered a tie in ${stage.name}: ${given}.`
    : `Cleared the order given for ties in ${stage.name}.`;
  return rule(draft, stage, rulings, summary);
}

/** An entrant may answer before they lose; the answer counts if they go out in the first two rounds. */
export function answerRebuy(draft: Draft, key: string, code: string, { rebuy }: z.infer<typeof RebuyInput>): Stage {
  const stage = requireStage(draft.facts, key);
  const { id } = requireEntry(draft.facts, code);
  if (stage.format !== "rebuy")
    throw new Conflict(`${stage.name} is a ${stage.format} stage. Only the rebuy format has rebuys.`);
  if (!requireProgress(draft.facts, stage.id).entrants.includes(id))
    throw new Conflict(`${code} is not in ${stage.name}.`);
  const rebuys = { ...stage.options.rulings?.rebuys, [id]: rebuy };
  return rule(draft, stage, { rebuys }, `${code} ${rebuy ? "takes" : "declines"} a rebuy in ${stage.name}.`);
}

/** Draws a knockout, as a stage of its own, among the losers of another who have opted in. */
export function drawConsolation(draft: Draft, key: string, input: z.infer<typeof ConsolationInput>): Stage {
  const { facts } = draft;
  const { entries, name = "Consolation", ...terms } = input;
  const main = requireStage(facts, key);
  const eligible = new Set(eligibleForConsolation(facts, requireProgress(facts, main.id), terms));
  const refused = entryIdsFor(facts, entries, "entries").filter((id) => !eligible.has(id));
  if (refused.length > 0) {
    const codes = refused.slice(0, 20).map((id) => codeOf(facts, id));
    throw new BadRequest({
      message: `entries: not eligible: ${codes.join(", ")}.`,
      forPrograms: `GET /stages/${main.slug}/consolation lists those who are.`,
    });
  }
  return createStage(draft, { format: "single-elimination", name, entries, decides_title: false });
}
