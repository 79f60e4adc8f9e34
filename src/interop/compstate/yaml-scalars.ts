import { DateTime } from "luxon";
import { formatMoment, readMoment } from "../../schedule/moment.ts";

/** A YAML scalar as PyYAML types it. */
export type ScalarValue =
  | { type: "null" | "str" | "binary" | "merge" }
  | { type: "bool"; value: boolean }
  | { type: "int"; value: bigint }
  | { type: "float"; value: number }
  /** ISO 8601: a date, or a time with or without its written offset. */
  | { type: "timestamp"; value: string };

// PyYAML follows neither YAML 1.1 nor 1.2 to the letter: `y` is text, `030` is octal, and a float needs a dot.
const NULL = /^(~|null|Null|NULL|)$/;
const TRUE = /^(yes|Yes|YES|true|True|TRUE|on|On|ON)$/;
const FALSE = /^(no|No|NO|false|False|FALSE|off|Off|OFF)$/;
const INTEGER = /^[-+]?(0b_*[01][01_]*|0x_*[\da-fA-F][\da-fA-F_]*|0[0-7_]*|[1-9][\d_]*(:[0-5]?\d)*)$/;
const FLOAT = /^(([-+]?\d[\d_]*\.[\d_]*|\.\d[\d_]*)([eE][-+]\d+)?|[-+]?\d[\d_]*(:[0-5]?\d)+\.[\d_]*)$/;
const NOT_FINITE = /^([-+]?\.(inf|Inf|INF)|\.(nan|NaN|NAN))$/;
const DATE = /^\d{4}-\d\d-\d\d$/;
const TIME = /^(\d{4})-(\d\d?)-(\d\d?)(?:[Tt]|[ \t]+)(\d\d?):(\d\d:\d\d)(\.\d*)?[ \t]*(Z|([-+])(\d\d?)(:\d\d)?)?$/;

/** Python itself refuses to read longer numbers. */
const MAX_NUMBER_LENGTH = 4300;

function unsigned(text: string): { negative: boolean; digits: string } {
  return { negative: text.startsWith("-"), digits: text.replace(/^[-+]|_/g, "") };
}

function integerOf(text: string): bigint {
  const { negative, digits } = unsigned(text);
  const size = digits
    .replace(/^0(?=\d)/, "0o")
    .split(":")
    .reduce((total, part) => total * 60n + BigInt(part), 0n);
  return negative ? -size : size;
}

function floatOf(text: string): number {
  const { negative, digits } = unsigned(text);
  const size = /inf/i.test(digits) ? Infinity : digits.split(":").reduce((total, part) => total * 60 + Number(part), 0);
  return negative ? -size : size;
}

function timestampOf(text: string): string | undefined {
  if (DATE.test(text)) return text;
  const parts = TIME.exec(text);
  if (!parts) return undefined;
  const [, year, month, day, hour, rest, fraction = "", zone, sign, zoneHours, zoneMinutes = ":00"] = parts;
  const padded = (digits = ""): string => digits.padStart(2, "0");
  const micros = fraction.length > 1 ? fraction.padEnd(7, "0").slice(0, 7) : "";
  const offset = sign ? `${sign}${padded(zoneHours)}${zoneMinutes}` : zone && "+00:00";
  return `${year}-${padded(month)}-${padded(day)}T${padded(hour)}:${rest}${micros}${offset ?? ""}`;
}

/** The type that unquoted, untagged text takes. */
export function resolvePlain(text: string): ScalarValue {
  if (text.length > MAX_NUMBER_LENGTH) return { type: "str" };
  if (text === "<<") return { type: "merge" };
  if (NULL.test(text)) return { type: "null" };
  if (TRUE.test(text) || FALSE.test(text)) return { type: "bool", value: TRUE.test(text) };
  if (INTEGER.test(text)) return { type: "int", value: integerOf(text) };
  if (FLOAT.test(text) || NOT_FINITE.test(text)) return { type: "float", value: floatOf(text) };
  const value = timestampOf(text);
  return value ? { type: "timestamp", value } : { type: "str" };
}

/** The value of text under one of YAML's own tags; undefined for any other tag, or text that does not suit it. */
export function resolveTagged(tag: string, text: string): ScalarValue | undefined {
  if (tag === "str" || tag === "null" || tag === "binary" || tag === "merge") return { type: tag };
  if (tag === "float" && text.trim() !== "" && Number.isFinite(Number(text))) return { type: tag, value: Number(text) };
  const plain = resolvePlain(tag === "bool" ? text.toLowerCase() : text.trim());
  return plain.type === tag ? plain : undefined;
}

/** A timestamp as the model stores it; undefined unless it is a real time. One with no offset is read in `zone`. */
export function storedTime(timestamp: string, zone: string): string | undefined {
  const moment = readMoment(DateTime.fromISO(timestamp, { zone, setZone: true, locale: "en-US" }).toISO() ?? "");
  return moment && formatMoment(moment);
}
