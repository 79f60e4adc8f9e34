import { BadRequest } from "../../refusal.ts";
import { decodeUnicode } from "../../text.ts";

/** How workbooks start: those of today, and Excel's older or locked ones. */
const [ZIP, COMPOUND_FILE] = ["504b0304", "d0cf11e0"];
/** Western text in a code page almost never holds these by chance. */
const UTF8_SEQUENCE = /[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\xbf]{2}|\xf0\x9f[\x80-\xbf]{2}/;
/** Nor does it have so many accents in a row. */
const OTHER_SCRIPT = /[\x80-\x9f\xa1-\xff]{4}/;

function decodeAs(bytes: Uint8Array, encoding: string, subject: string): string {
  try {
    // Unless it is streaming, Node 20 reads Windows-1252 as Latin-1, and loses the euro and curly quotes.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new BadRequest(`${subject} cannot be read as ${encoding}. Name another encoding, or save it as CSV UTF-8.`);
  }
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}

/** No file says which code page it is in, so the guess is owned up to, with a line to check it by. */
function guess(bytes: Uint8Array, subject: string): { text: string; notices: string[] } {
  const unicode = decodeUnicode(bytes);
  if (unicode !== undefined) return { text: unicode, notices: [] };
  const raw = Buffer.from(bytes).toString("latin1");
  const mixed = raw.search(UTF8_SEQUENCE);
  if (mixed >= 0) {
    throw new BadRequest(
      `${subject}, line ${lineAt(raw, mixed)}: this is UTF-8, but other parts are not. ` +
        "Save it again as CSV UTF-8, or name its encoding.",
    );
  }
  const foreign = raw.search(OTHER_SCRIPT);
  if (foreign >= 0) {
    throw new BadRequest(
      `${subject}, line ${lineAt(raw, foreign)}: this is neither Unicode nor Western text. Save it as CSV UTF-8, ` +
        "or name its encoding, such as windows-1251, gbk or shift-jis.",
    );
  }
  const text = decodeAs(bytes, "windows-1252", subject);
  const [word = ""] = /\w{0,20}[^\0-\x7f]\S{0,20}/.exec(text) ?? [];
  const notice =
    `${subject} is not Unicode, so it was read as Windows-1252: line ${lineAt(text, text.indexOf(word))} has ` +
    `"${word}". If that is wrong, name its encoding or save it as CSV UTF-8.`;
  return { text, notices: [notice] };
}

function signatureOf(bytes: Uint8Array): string {
  return Buffer.from(bytes.subarray(0, 4)).toString("hex");
}

export function isZip(bytes: Uint8Array): boolean {
  return signatureOf(bytes) === ZIP;
}

/** The text of a saved sheet, with every line ending in \n. */
export function decodeSheet(
  bytes: Uint8Array,
  subject: string,
  encoding: string | undefined,
): { text: string; notices: string[] } {
  if (isZip(bytes)) throw new BadRequest(`${subject} is a workbook, not text. Save it as CSV UTF-8.`);
  if (signatureOf(bytes) === COMPOUND_FILE) {
    throw new BadRequest(`${subject} is a workbook in an old format, or with a password. Save it as CSV UTF-8.`);
  }
  // Clients claim UTF-8 for whatever they send, and Unicode shows itself anyway.
  const isNamed = encoding !== undefined && !/^utf-?(8|16)$/i.test(encoding);
  const { text, notices } = isNamed ? { text: decodeAs(bytes, encoding, subject), notices: [] } : guess(bytes, subject);
  if (text.includes("\0")) throw new BadRequest(`${subject} is not text. Save it as CSV UTF-8.`);
  const unended = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  return {
    text: unended
      .replace(/\r\r\n|\r\n?/g, "\n")
      .replaceAll("\ufeff", "")
      .normalize(),
    notices,
  };
}
