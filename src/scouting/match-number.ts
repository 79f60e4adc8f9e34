import { z } from "zod";

/** In playing order. */
const TYPES = {
  p: "practice",
  q: "qualification",
  ef: "eighthfinal",
  qf: "quarterfinal",
  sf: "semifinal",
  f: "final",
} as const;
const PREFIXES = new Map(Object.entries(TYPES).map(([prefix, type]) => [type, prefix]));
const TYPE_NAMES = Object.values(TYPES);

/** It may follow a Blue Alliance event key, as in 2016abc_qm12. */
const TEXT = /^(?:\d{4}[a-z0-9]+_)?(p|q|ef|qf|sf|f)(\d+)?m(\d+)(?:r(\d*))?$/;

const Ordinal = z.int().min(1).max(1_000_000);

export const MatchNumber = z
  .object({ type: z.enum(TYPE_NAMES), number: Ordinal, round: Ordinal.optional(), replay_number: Ordinal.optional() })
  .meta({ id: "MatchNumber" });
export type MatchNumber = z.infer<typeof MatchNumber>;

function partsOf(text: string): unknown {
  const [, prefix, round, number, replay] = TEXT.exec(text.toLowerCase()) ?? [];
  return {
    type: TYPES[prefix as keyof typeof TYPES],
    number: Number(number),
    round: round && Number(round),
    replay_number: Number(replay) || undefined,
  };
}

/** Reads either form: text such as qf1m2r3, or an object. */
export function readMatchNumber(value: unknown): MatchNumber | undefined {
  const parts = typeof value === "string" ? partsOf(value) : value;
  const given = Object.entries(parts ?? {}).filter(([, part]) => part !== undefined && part !== null);
  return MatchNumber.safeParse(Object.fromEntries(given)).data;
}

export function matchNumberText({ type, round, number, replay_number }: MatchNumber): string {
  return `${PREFIXES.get(type)}${round ?? ""}m${number}${replay_number ? `r${replay_number}` : ""}`;
}

/** Such as "Qualification 7" or "Semifinal 2, match 1". */
export function matchNumberName({ type, round, number, replay_number }: MatchNumber): string {
  const title = `${type.charAt(0).toUpperCase()}${type.slice(1)}`;
  return `${title} ${round ? `${round}, match ` : ""}${number}${replay_number ? `, replay ${replay_number}` : ""}`;
}

export function compareMatchNumbers(a: MatchNumber, b: MatchNumber): number {
  return (
    TYPE_NAMES.indexOf(a.type) - TYPE_NAMES.indexOf(b.type) ||
    (a.round ?? 0) - (b.round ?? 0) ||
    a.number - b.number ||
    (a.replay_number ?? 0) - (b.replay_number ?? 0)
  );
}

/** A match outside any stage keeps its number as its key. */
export function numberOfMatch({ stage_id, key }: { stage_id: string | null; key: string }): MatchNumber | undefined {
  return stage_id === null ? readMatchNumber(key) : undefined;
}
