import { type Command, Option } from "commander";
import { z } from "zod";
import { type Settings, USUAL_SETTINGS } from "../routes/http/settings.ts";
import { parseOrRefuse } from "../src/parse.ts";
import { Form } from "../src/scouting/frecon/item.ts";

const ProxyAddress = z.union([
  z.ipv4(),
  z.ipv6(),
  z.cidrv4(),
  z.cidrv6(),
  z.enum(["loopback", "linklocal", "uniquelocal"]),
]);
const Proxies = z
  .string()
  .refine(
    (list) =>
      list === "" ||
      list.split(",").every((each) => ProxyAddress.safeParse(each.trim()).success && !/\/0\s*$/.test(each)),
    "must list the proxies, with commas between: addresses, ranges such as 10.0.0.0/8, loopback or uniquelocal",
  );

function wholeNumber(least: number): z.ZodType {
  return z.coerce.number().int().min(least).max(1e9);
}

const SETTINGS: Record<keyof Settings, [value: string, schema: z.ZodType, help: string]> = {
  trustProxy: ["<addresses>", Proxies, "the reverse proxies whose X-Forwarded-For is believed"],
  sharedCacheSeconds: ["<seconds>", wholeNumber(0), "how long a proxy or CDN may reuse a public answer"],
  anonymousWrites: ["<number>", wholeNumber(1), "the most writes a minute from one address with no token"],
  maxListeners: ["<number>", wholeNumber(1), "the most open streams"],
  allowPrivateAddresses: ["[yes]", z.stringbool(), "let webhooks and follows call the local network"],
  openScouting: ["true|false", z.stringbool(), "let anybody use /scouting with a scout's rights"],
  scoutingForm: ["text|object", Form, "how /scouting writes match numbers and positions"],
};

/** Gives each setting a flag and a variable: `maxListeners` has --max-listeners and MATCHDESK_MAX_LISTENERS. */
export function withSettings(command: Command): Command {
  for (const [name, [value, schema, help]] of Object.entries(SETTINGS)) {
    const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    const variable = `MATCHDESK_${flag.replaceAll("-", "_").toUpperCase()}`;
    const usual = USUAL_SETTINGS[name as keyof Settings];
    const option =
      usual === false
        ? new Option(`--${flag} [${value}]`, help).preset("true")
        : new Option(`--${flag} ${value}`, help);
    command.addOption(
      option
        .env(variable)
        .preset("yes")
        .default(usual)
        .argParser((text) => parseOrRefuse(schema, text, `${variable} or --${flag}`)),
    );
  }
  return command;
}
