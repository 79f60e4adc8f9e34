import { LineCounter, parse, YAMLParseError } from "yaml";
import { z } from "zod";
import { parseOrRefuse } from "../../parse.ts";
import { BadRequest } from "../../refusal.ts";
import { decodeUnicode } from "../../text.ts";

const USUAL_PORT = "5112";

export interface Host {
  /** With no trailing slash. */
  url: string;
  /** The environment variable that holds its admin token, if it has one of its own. */
  token_env?: string | undefined;
}

/** A bare name, as in SRComp's file, means plain HTTP on matchdesk's usual port. */
function withScheme(text: string): string {
  if (text.includes("://")) return text.replace(/\/+$/, "");
  return /:\d+$/.test(text) ? `http://${text}` : `http://${text}:${USUAL_PORT}`;
}

const Address = z
  .string()
  .trim()
  .overwrite(withScheme)
  .refine((url) => /^https?:\/\/[^@?#]+$/.test(url) && URL.canParse(url), "must be a host name or an http(s) address");

const Hosts = z.object({
  deployments: z
    .array(z.union([Address, z.strictObject({ url: Address, token_env: z.string().min(1).optional() })]))
    .min(1)
    .max(100),
});

export function readHosts(bytes: Uint8Array, file: string): Host[] {
  const text = decodeUnicode(bytes);
  if (text === undefined) throw new BadRequest(`${file} is not UTF-8 or UTF-16 text. Save it as UTF-8.`);
  const lineCounter = new LineCounter();
  let contents: unknown;
  try {
    // The library's own way of placing errors reads the line again for each one.
    contents = parse(text, { schema: "failsafe", logLevel: "error", prettyErrors: false, lineCounter });
  } catch (error) {
    const where = error instanceof YAMLParseError ? ` at line ${lineCounter.linePos(error.pos[0]).line}` : "";
    throw new BadRequest(`${file} is not YAML: ${(error as Error).message}${where}.`);
  }
  return parseOrRefuse(Hosts, contents ?? {}, file).deployments.map((host) =>
    typeof host === "string" ? { url: host } : host,
  );
}
