import { Attributes, Id, Text } from "../../competition/facts/fields.ts";
import { Refusal } from "../../refusal.ts";
import { matchNumberText, readMatchNumber } from "../match-number.ts";
import { positionText, readPosition } from "../position.ts";
import { type Item, rowOf, type Value } from "./item.ts";
import { type Collection, type Field, MODELS } from "./models.ts";

/** FReCon's 422, which lists all that is wrong with an object. */
export class Invalid extends Refusal {
  constructor(readonly errors: readonly string[]) {
    super(422, "Invalid", errors.join("; "));
  }
}

export type Body = Record<string, unknown>;

/** A fault finishes a sentence that starts with the field's label. */
type Reading = { value: Value } | { fault: string };

const LARGEST = 1_000_000_000;
const NUMERAL = /^\s*[+-]?\d+(\.\d+)?\s*$/;
const NEVER_ATTRIBUTES = ["_id", "id", "created_at", "updated_at", "__proto__"];

export function isBody(value: unknown): value is Body {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isBlank(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === "string" && value.trim() === "");
}

/** `red_score` is "Red score", and `team_id` is "Team". */
export function labelOf(field: string): string {
  const words = field.replace(/_id$/, "").replaceAll("_", " ");
  return `${words.charAt(0).toUpperCase()}${words.slice(1)}`;
}

/** Takes the form that MongoDB's own tools write, too. */
export function readId(given: unknown): string | undefined {
  const text = isBody(given) ? given.$oid : given;
  return typeof text === "string" ? Id.safeParse(text.toLowerCase()).data : undefined;
}

/** In UTC with milliseconds. A time with no offset is taken as UTC, whatever the server's zone. */
export function readTimestamp(given: unknown): string | undefined {
  const parts = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[+-]\d\d:?\d\d)?$/;
  const [, day, time, offset = "Z"] = (typeof given === "string" && parts.exec(given)) || [];
  const text = new Date(`${day}T${time}${offset.replace("UTC", "Z")}`).toJSON() ?? "";
  return /^\d{4}-/.test(text) && new Date(`${day}`).toJSON()?.startsWith(`${day}`) ? text : undefined;
}

function readInteger(given: unknown, above: number): Reading {
  const value = Math.trunc(
    typeof given === "number" || (typeof given === "string" && NUMERAL.test(given)) ? Number(given) : NaN,
  );
  if (Number.isNaN(value)) return { fault: "is not a number" };
  if (value <= above) return { fault: `must be greater than ${above}` };
  return value > LARGEST ? { fault: `must be less than or equal to ${LARGEST}` } : { value: value + 0 };
}

function readText(given: unknown): Reading {
  if (typeof given === "object") return { fault: "must be text" };
  const { success, data } = Text.safeParse(String(given));
  return success
    ? { value: data }
    : { fault: `must be at most ${Text.maxLength} characters, with no NUL or broken Unicode` };
}

/** Converts a value to its field's type, as FReCon does, but refuses junk instead of making it 0. */
export function readValue({ type }: Field, given: unknown): Reading {
  if (type === "text" && given !== null && given !== undefined) return readText(given);
  if (isBlank(given)) return { value: type === "score" ? 0 : null };
  if (type === "team_number") return readInteger(given, 0);
  if (type === "score") return readInteger(given, -LARGEST);
  if (type === "match_number") {
    const number = readMatchNumber(given);
    return number
      ? { value: matchNumberText(number) }
      : { fault: "is not a match number such as qm7, sf2m1 or f1m2r1" };
  }
  if (type === "position") {
    const position = readPosition(given);
    return position ? { value: positionText(position) } : { fault: "is not one of r1, r2, r3, b1, b2 and b3" };
  }
  const id = readId(given);
  return id ? { value: id } : { fault: "is invalid" };
}

/** Every key that FReCon gives no meaning of its own. */
export function attributesIn(collection: Collection, body: Body): Attributes {
  const { fields } = MODELS[collection];
  return Object.fromEntries(
    Object.entries(body).filter(([key]) => !Object.hasOwn(fields, key) && !NEVER_ATTRIBUTES.includes(key)),
  );
}

export function attributeFaults(collection: Collection, item: Item): string[] {
  const { error } = Attributes.safeParse(rowOf(collection, item).attributes);
  return error?.issues.map(({ message }) => `Attributes ${message}`) ?? [];
}
