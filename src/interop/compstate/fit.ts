// SRComp takes text and numbers of any kind and size. These make them fit a row, and warn of what that changes.
import type { z } from "zod";
import { LONGEST_SECONDS } from "../../competition/facts/stored-timing.ts";
import { type Field, quoted } from "./field.ts";
import { asJson } from "./yaml-json.ts";

/** A match's key holds its arena's name, and must itself fit a name. */
const NAME_LENGTH = 240;
const TEXT_LENGTH = 4000;
const COLOUR_LENGTH = 64;
const UNNAMED = "unnamed";

/** Text that is only shown. Null is blank, though a team may be called Null. */
export function textIn(field: Field | undefined, length = TEXT_LENGTH): string {
  if (!field || (field.isNull && !field.text().startsWith("N"))) return "";
  const isScalar = "text" in field.node;
  const written = isScalar ? field.text() : JSON.stringify(asJson(field.node));
  const text = written.replaceAll("\0", "").slice(0, length).toWellFormed();
  if (!isScalar || text !== written) {
    field.warn(`is not plain text of at most ${length} characters, so it is kept as ${quoted(text)}.`);
  }
  return text;
}

/** Null if it is blank. */
export function titleIn(field: Field | undefined): string | null {
  const title = textIn(field, NAME_LENGTH);
  return title.trim() === "" ? null : title;
}

/** What other files know an arena, region, shepherd or bracket by. The same text always gives the same name. */
export function nameIn(field: Field): string {
  const name = titleIn(field);
  if (name === null) field.warn(`is blank, so it is called ${quoted(UNNAMED)}.`);
  return name ?? UNNAMED;
}

export function colourIn(field: Field | undefined): string | null {
  return !field || field.isNull ? null : textIn(field, COLOUR_LENGTH);
}

export function numberWithin(field: Field, least: number, most: number, value = field.number()): number {
  const kept = Math.min(Math.max(value, least), most);
  if (kept !== value) field.warn(`is ${value}, which is out of range, so it counts as ${kept}.`);
  return kept;
}

/** What lies outside the `usual` range, such as a negative gap, is taken at its word. */
export function secondsIn(field: Field, usual: z.ZodNumber, value = field.number()): number {
  const seconds = numberWithin(field, -LONGEST_SECONDS, LONGEST_SECONDS, value);
  if (seconds === value && !usual.safeParse(seconds).success) {
    field.warn(`gives ${seconds} seconds, which is ${seconds < 0 ? "negative" : "very long"}. It is used as it is.`);
  }
  return seconds;
}
