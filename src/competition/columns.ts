import { z } from "zod";

export type Columns = Record<string, unknown>;

/** Turns rows into database columns and back. */
interface Codec<Row> {
  encode(row: Row): Columns;
  decode(columns: Columns): Row;
}

function isScalar(field: z.core.$ZodType): boolean {
  if (field instanceof z.ZodNullable) return isScalar(field.unwrap());
  return ["string", "number", "boolean", "enum", "literal"].includes(field._zod.def.type);
}

/**
 * A field that is not a plain value is stored as JSON text. Rows are checked when written and never when read,
 * so that a stricter rule in a later version cannot lock anybody out of their data.
 */
export function codecFor<Shape extends z.ZodRawShape>(schema: z.ZodObject<Shape>): Codec<z.infer<z.ZodObject<Shape>>> {
  const fields = Object.entries(schema.shape).map(([name, field]) => ({ name, nested: !isScalar(field) }));

  function convert(from: Columns, convertNested: (value: unknown) => unknown): Columns {
    const to: Columns = {};
    for (const { name, nested } of fields) {
      to[name] = nested && from[name] !== null ? convertNested(from[name]) : from[name];
    }
    return to;
  }

  return {
    encode: (row) => convert(row, (value) => JSON.stringify(value)),
    decode: (columns) => convert(columns, (text) => JSON.parse(String(text))) as z.infer<z.ZodObject<Shape>>,
  };
}
