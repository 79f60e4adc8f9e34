import { BadRequest } from "../../refusal.ts";
import type { Bracket, Game, Region, Win, Wins } from "../bracket.ts";
import { anyOf, partsOf, UNPICKED, writeBracket } from "./notation.ts";
import { PartReader } from "./part-reader.ts";

function misshapen(bracket: Bracket, problem: string): BadRequest {
  const empty = writeBracket(bracket, new Map());
  return new BadRequest(`The bracket ${problem}. Replace each ${UNPICKED} of ${empty.slice(0, 100)} with a winner.`);
}

/** Cuts the text into the picks of each part. Regions may come in any order, and the final part is last. */
function split(bracket: Bracket, text: string): Map<Region, string> {
  const parts = partsOf(bracket);
  const next = new RegExp(`(${anyOf(parts)})([0-9${UNPICKED}]*)`, "y");
  const found = new Map<Region, string>();
  while (next.lastIndex < text.length) {
    const at = next.lastIndex;
    const [, id, picks = ""] = next.exec(text) ?? [];
    const part = parts.find((each) => each.id === id);
    if (!part) throw misshapen(bracket, `has ${JSON.stringify(text.slice(at, at + 12))} at character ${at + 1}`);
    if (found.has(part)) throw misshapen(bracket, `has the region ${part.id} twice`);
    if (part === bracket.final) return found.set(part, text.slice(at + part.id.length));
    found.set(part, picks);
  }
  return found;
}

/** Reads a bracket string, in which games may be undecided. What is impossible or ambiguous is refused. */
export function readBracket(bracket: Bracket, text: string): Wins {
  const found = split(bracket, text.toUpperCase());
  const missing = partsOf(bracket).find((part) => !found.has(part));
  if (missing) throw misshapen(bracket, `has no part ${missing.id} (${missing.name})`);
  const wins = new Map<Game, Win>();
  for (const part of partsOf(bracket)) new PartReader(bracket, part, found.get(part) ?? "", wins).read();
  return wins;
}
