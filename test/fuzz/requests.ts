// Makes requests from an OpenAPI document. Names and ids come from the server's own answers, so that many get far.
import { type Dice, placesIn } from "./dice.ts";

const DEEPEST = 6;
const MAX_REMEMBERED = 40;
const PNG = "89504e470d0a1a0a0000000d49484452";

export function operationsOf(document) {
  return Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ ...operation, path, method: method.toUpperCase() })),
  );
}

/** A client resolves . and .. before it sends a path, and so would ask another route. */
function segmentOf(text: string): string {
  return encodeURIComponent(text.toWellFormed()).replace(/^\.\.?$/, "...");
}

export class Requests {
  /** Values by the name of their field, and by `list.field`. */
  readonly #seen = new Map<string, unknown[]>();

  /** The codes in each match, by its id; and those of the match that the request in hand is about. */
  readonly #lineUps = new Map<unknown, string[]>();
  #lineUp: string[] = [];

  constructor(
    readonly document,
    readonly dice: Dice,
    /** Stands in for every address, so that the server has nowhere else to call. */
    readonly onlyAddress: string,
  ) {}

  learn(path: string, answer: unknown): void {
    const list = path.split("/").findLast((part) => !part.startsWith("{"));
    const items = Object.values(answer).find((value) => Array.isArray(value)) ?? [];
    for (const item of [answer, ...items]) {
      if (Array.isArray(item?.teams)) this.#lineUps.set(item.id, item.teams.filter(Boolean));
      for (const [key, value] of Object.entries(item ?? {})) this.#remember(`${list}.${key}`, value);
    }
    for (const [parent, key] of placesIn(answer)) this.#remember(key, parent[key]);
  }

  make({ path, parameters = [], requestBody }) {
    const { dice } = this;
    const query = new URLSearchParams();
    let url = path;
    this.#lineUp = [];
    for (const { name, in: place, schema, required } of parameters) {
      const list = path.split(`/{${name}}`)[0].split("/").at(-1);
      const known = [name, "slug", "code", "id"].map((key) => this.#seen.get(`${list}.${key}`)).find(Boolean);
      const usual = place === "path" && known && dice.chance(0.9) ? dice.pick(known) : this.#value(schema, name, 0);
      const texts = [this.#confined(name, dice.chance(0.07) ? dice.oddText() : usual)].flat().map(String);
      if (place === "path") this.#lineUp = this.#lineUps.get(usual) ?? [];
      if (place === "path") url = url.replace(`{${name}}`, segmentOf(texts.join()));
      else if (required || dice.chance(1 / (1 + parameters.length))) for (const text of texts) query.append(name, text);
    }
    const headers = {};
    if (dice.chance(0.03)) headers[dice.pick(["if-match", "if-none-match", "cookie", "matchdesk-cursor"])] = "*;=%9";
    if (dice.chance(0.1)) headers["idempotency-key"] = `key ${dice.below(50)}`;
    const [type, content] = requestBody ? dice.pick(Object.entries(requestBody.content)) : [];
    if (type) headers["content-type"] = type.replace("*", "png");
    return { url: query.size > 0 ? `${url}?${query}` : url, headers, payload: content && this.#body(type, content) };
  }

  #body(type: string, { schema, example }) {
    const { dice } = this;
    const given = example ?? this.#resolved(schema).example;
    if (type.startsWith("image/")) return dice.chance(0.5) ? Buffer.from(PNG, "hex") : dice.damageBytes("GIF89a");
    if (!type.includes("json")) return dice.damageBytes(typeof given === "string" ? given : "name,code\nAda,ADA\n");
    const usual = given !== undefined && dice.chance(0.3) ? given : this.#value(schema, "", 0);
    const text = JSON.stringify(dice.chance(0.3) ? dice.damageJson(usual) : usual, (key, value) =>
      this.#confined(key, value),
    );
    return dice.chance(0.02) ? text?.slice(0, -1) : text;
  }

  #confined(key: string, value: unknown): unknown {
    const isAddress = typeof value === "string" && (/url|host|address/i.test(key) || /https?\s*:/i.test(value));
    return isAddress ? this.onlyAddress : value;
  }

  #remember(key: string, value: unknown): void {
    const values = this.#seen.get(key) ?? [];
    const isPlain = typeof value === "number" || (typeof value === "string" && value.length < 300);
    if (isPlain && values.length < MAX_REMEMBERED && !values.includes(value)) this.#seen.set(key, [...values, value]);
  }

  #resolved(schema) {
    return schema.$ref ? this.document.components.schemas[schema.$ref.split("/").at(-1)] : schema;
  }

  #value(reference, name: string, depth: number): unknown {
    const { dice } = this;
    const schema = this.#resolved(reference);
    const choices = schema.anyOf ?? schema.oneOf;
    if (choices) return this.#value(dice.pick(choices), name, depth);
    if (schema.const !== undefined || schema.enum) return schema.const ?? dice.pick(schema.enum);
    if (schema.example !== undefined && depth > 0 && dice.chance(0.5)) return schema.example;
    switch (dice.pick([schema.type].flat())) {
      case "null":
        return null;
      case "boolean":
        return dice.chance(0.5);
      case "integer":
      case "number":
        return this.#number(schema);
      case "string":
        return this.#text(schema, name);
      case "array": {
        const length = Math.min(
          Math.max(schema.minItems ?? 0, depth < DEEPEST ? dice.below(5) : 0),
          schema.maxItems ?? 9,
        );
        const itemAt = (index) => schema.prefixItems?.[index] ?? schema.items ?? {};
        return Array.from({ length }, (_, index) => this.#value(itemAt(index), name, depth + 1));
      }
      case "object":
        return this.#object(schema, depth);
      default:
        return dice.oddValue();
    }
  }

  #number({ minimum = -1e9, maximum = 1e9 }): number {
    const { dice } = this;
    if (dice.chance(0.1)) return dice.pick([minimum, maximum]);
    return Math.min(maximum, Math.max(minimum, 0) + dice.below(9));
  }

  #text({ pattern = "", format }, name: string): string {
    const { dice } = this;
    if (format === "date-time" || /(^|_)(time|at)$/.test(name)) {
      return dice.chance(0.1) ? dice.oddText() : `2030-06-01T${10 + dice.below(6)}:${dice.below(6)}0:00+01:00`;
    }
    const fits = (text) => typeof text === "string" && new RegExp(pattern, "u").test(text);
    const related = [name, `${name}s.slug`, `${name}s.name`, `${name.replace(/_id$/, "")}s.id`, "entries.code", "id"];
    const known = related.map((key) => this.#seen.get(key)?.filter(fits) ?? []).find((values) => values.length > 0);
    if (this.#lineUp.some(fits) && dice.chance(0.7)) return dice.pick(this.#lineUp);
    if (known && dice.chance(0.7)) return dice.pick(known);
    const fresh = [`n${dice.below(99)}`, String(1 + dice.below(9)), "2030-06-01", "10:30", dice.oddText()].filter(fits);
    return dice.pick(fresh) ?? dice.oddText();
  }

  #object({ properties = {}, required = [], additionalProperties, propertyNames }, depth: number): object {
    const { dice } = this;
    const share = depth < DEEPEST ? Math.min(0.5, dice.pick([0.5, 1, 3]) / Object.keys(properties).length) : 0;
    const fields = Object.entries(properties)
      .filter(([key]) => required.includes(key) || dice.chance(share))
      .map(([key, schema]) => [key, this.#value(schema, key, depth + 1)]);
    if (additionalProperties && this.#lineUp.length > 0 && dice.chance(0.8)) {
      return Object.fromEntries(this.#lineUp.map((code) => [code, this.#value(additionalProperties, "", depth + 1)]));
    }
    for (let extra = additionalProperties && depth < DEEPEST ? dice.below(4) : 0; extra > 0; extra--) {
      const key = this.#value({ type: "string", ...propertyNames }, "code", depth + 1);
      fields.push([key, this.#value(additionalProperties, "", depth + 1)]);
    }
    return Object.fromEntries(fields);
  }
}
