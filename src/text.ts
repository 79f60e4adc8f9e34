import { BadRequest } from "./refusal.ts";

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

/** Undefined for a blank file. `subject` is such as "The body" or a file's name. */
export function readJson(bytes: Uint8Array, subject: string): unknown {
  const text = decodeUnicode(bytes);
  if (text === undefined) throw new BadRequest(`${subject} is not JSON in UTF-8 or UTF-16. Save it as UTF-8.`);
  try {
    return text.trim() === "" ? undefined : JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const where = position === undefined ? "" : `, line ${text.slice(0, Number(position)).split("\n").length}`;
    throw new BadRequest(`${subject}${where} is not JSON: ${message}.`);
  }
}
