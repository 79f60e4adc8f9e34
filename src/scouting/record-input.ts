import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import type { Draft } from "../competition/draft.ts";
import { Code, Id } from "../competition/facts/fields.ts";
import { entryIdFor } from "../competition/lookup.ts";
import { sidesOf } from "../competition/sides.ts";
import type { Scene } from "../competition/views/scene.ts";
import { BadRequest, Conflict } from "../refusal.ts";
import { positionText, readPosition } from "./position.ts";
import { requireRecord } from "./record-views.ts";
import { addRecords, readRecords, replaceRecord, ScoutRecord } from "./records.ts";
import { inBatches, risingId } from "./rows.ts";

export const MAX_UPLOAD = 10_000;

const PositionInput = z
  .string()
  .overwrite((text) => {
    const position = readPosition(text);
    return position ? positionText(position) : text;
  })
  .regex(/^[rb][123]$/, "must be r1, r2, r3, b1, b2 or b3");

export const RecordPatch = z
  .strictObject({
    match: Id.describe("The match's id."),
    entry: Code.describe("The entry's code."),
    position: PositionInput.nullable().describe("By default, the entry's place in the match's alliances."),
    notes: ScoutRecord.shape.notes,
    attributes: ScoutRecord.shape.attributes.describe("Whatever was observed."),
  })
  .partial()
  .meta({ example: { notes: "Tipped over in the end game" } });
type RecordPatch = z.infer<typeof RecordPatch>;

export const NewRecord = RecordPatch.required({ match: true, entry: true })
  .extend({ id: Id.optional().describe("Choose it yourself, and the upload is safe to repeat.") })
  .meta({ example: { match: "56d91a2f8c1e4b0007a10001", entry: "ASH", attributes: { goals: 3, climbed: true } } });
type NewRecord = z.infer<typeof NewRecord>;

function matchFor({ progress }: Scene, id: string, field: string): SeatedMatch {
  const seated = progress.byId.get(id);
  if (!seated)
    throw new BadRequest({
      message: `${field}: there is no match with the id ${id}.`,
      forPrograms: "GET /matches gives each one's id.",
    });
  return seated;
}

function positionIn({ facts }: Scene, seated: SeatedMatch, entryId: string): string | null {
  const [position] = sidesOf(facts, seated).flatMap(({ name, seats }) => {
    const index = seats.findIndex((seat) => seat.kind === "entry" && seat.entry === entryId);
    return readPosition({ alliance: name, number: index + 1 }) ?? [];
  });
  return position ? positionText(position) : null;
}

function recordFor(scene: Scene, input: NewRecord, now: string, prefix: string): ScoutRecord {
  const seated = matchFor(scene, input.match, `${prefix}match`);
  const entry_id = entryIdFor(scene.facts, input.entry, `${prefix}entry`);
  const { id = risingId(now), position = positionIn(scene, seated, entry_id), notes = null, attributes = {} } = input;
  return { id, match_id: seated.match.id, entry_id, position, notes, attributes, created_at: now, updated_at: now };
}

/** A record that has been corrected since is still the one that a late repeat stands for. */
function isRepeat(stored: ScoutRecord, { created_at, updated_at, ...given }: ScoutRecord): boolean {
  if (stored.created_at !== stored.updated_at) return true;
  return isDeepStrictEqual(stored, { ...stored, ...given });
}

/** All or nothing. One whose id has been uploaded before is answered as it is stored, and changes nothing. */
export async function uploadRecords(draft: Draft, scene: Scene, inputs: readonly NewRecord[]): Promise<ScoutRecord[]> {
  const ids = inputs.flatMap(({ id }) => id ?? []);
  const found = await inBatches(ids, (batch) => readRecords(draft.change.db, { id: { in: batch } }));
  const known = new Map(found.map((record) => [record.id, record]));
  const fresh: ScoutRecord[] = [];
  const records = inputs.map((input, index) => {
    const prefix = inputs.length > 1 ? `[${index}].` : "";
    const record = recordFor(scene, input, draft.now, prefix);
    const stored = known.get(record.id);
    if (stored && scene.progress.byId.has(stored.match_id) && isRepeat(stored, record)) return stored;
    if (stored)
      throw new Conflict({
        message: `${prefix}id: another record has this id.`,
        forPrograms: "Use a new one, or PATCH that record.",
      });
    known.set(record.id, record);
    fresh.push(record);
    return record;
  });
  await addRecords(draft, fresh);
  return records;
}

export async function changeRecord(draft: Draft, scene: Scene, id: string, patch: RecordPatch): Promise<ScoutRecord> {
  const before = await requireRecord(draft.change.db, scene, id);
  const { match, entry, ...fields } = patch;
  const match_id = match === undefined ? before.match_id : matchFor(scene, match, "match").match.id;
  const entry_id = entry === undefined ? before.entry_id : entryIdFor(scene.facts, entry, "entry");
  const after = { ...before, ...fields, match_id, entry_id, updated_at: draft.now };
  await replaceRecord(draft, before, after);
  return after;
}
