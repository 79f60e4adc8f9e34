import { z } from "zod";
import { MAX_ENTRANTS } from "../../draws/limits.ts";
import { BadRequest, Conflict } from "../../refusal.ts";
import { ConsolationTerms, eligibleForConsolation } from "../derive/consolation.ts";
import { requireProgress } from "../derive/progress.ts";
import type { Draft } from "../draft.ts";
import { Code, Name } from "../facts/fields.ts";
import type { Rulings, Stage } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { codeOf, entryIdsFor, requireEntry, requireStage } from "../lookup.ts";
import { createStage } from "./stages.ts";

const Codes = z.array(Code).max(MAX_ENTRANTS);

export const TieOrderInput = z
  .strictObject({ entries: Codes.describe("Best first. It parts only those whom no tie-break can.") })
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

/** A later ruling replaces an earlier one only for the entrants that it names. */
export function orderTie(draft: Draft, key: string, { entries }: z.infer<typeof TieOrderInput>): Stage {
  const stage = requireStage(draft.facts, key);
  if (formatOf(stage).standings !== "groups") {
    throw new Conflict(
      `${stage.name} has no table with tie-breaks. To choose who goes on, place the next stage's qualifiers.`,
    );
  }
  const ids = entryIdsFor(draft.facts, entries, "entries");
  const entrants = new Set(requireProgress(draft.facts, stage.id).entrants);
  const stranger = ids.find((id) => !entrants.has(id));
  if (stranger) throw new BadRequest(`entries: ${codeOf(draft.facts, stranger)} is not in ${stage.name}.`);
  if (ids.length === 0)
    return rule(draft, stage, { tie_order: [] }, `Cleared the order given for ties in ${stage.name}.`);
  const earlier = (stage.options.rulings?.tie_order ?? []).filter((id) => !ids.includes(id));
  return rule(
    draft,
    stage,
    { tie_order: [...earlier, ...ids] },
    `Ordered a tie in ${stage.name}: ${entries.join(", ")}.`,
  );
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
    throw new BadRequest(
      `entries: not eligible: ${codes.join(", ")}. GET /stages/${main.slug}/consolation lists those who are.`,
    );
  }
  return createStage(draft, { format: "single-elimination", name, entries, decides_title: false });
}
