import { BadRequest } from "./refusal.ts";

/** Far above any real document, and far below what would overflow the stack of code that walks one. */
const MAX_JSON_DEPTH = 64;

const MARKS: [hex: string, encoding: string][] = [
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

/** UTF-8 or UTF-16, without its byte-order mark. Undefined if the bytes are neither. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  const start = Buffer.from(bytes.subarray(0, 2)).toString("hex");
  // Without a mark, UTF-16 still shows by the zero byte beside a first character that is ASCII.
  const unmarked = bytes[1] === 0 ? "utf-16le" : bytes[0] === 0 ? "utf-16be" : "utf-8";
  const [, encoding = unmarked] = MARKS.find(([mark]) => mark === start) ?? [];
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Looks at the text, because parsing millions of brackets would take seconds and gigabytes. */
function isTooDeep(json: string): boolean {
  let depth = 0;
  let isInString = false;
  for (let index = 0; index < json.length && depth <= MAX_JSON_DEPTH; index++) {
    const character = json[index];
    if (character === '"') isInString = !isInString;
    else if (isInString) index += Number(character === "\\");
    else if (character === "[" || character === "{") depth++;
    else if (character === "]" || character === "}") depth--;
  }
  return depth > MAX_JSON_DEPTH;
}

/** Undefined for a blank file. `subject` is such as "The body" or a file's name. */
export function readJson(bytes: Uint8Array, subject: string): unknown {
  const text = decodeUnicode(bytes);
  if (text === undefined) throw new BadRequest(`${subject} is not JSON in UTF-8 or UTF-16. Save it as UTF-8.`);
  if (isTooDeep(text)) throw new BadRequest(`${subject} is nested too deeply: the limit is ${MAX_JSON_DEPTH} levels.`);
  try {
    return text.trim() === "" ? undefined : JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const where = position === undefined ? "" : `, line ${text.slice(0, Number(position)).split("\n").length}`;
    throw new BadRequest(`${subject}${where} is not JSON: ${message}.`);
  }
}
