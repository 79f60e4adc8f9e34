import { z } from "zod";
import { type Stage, StageOptions } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";

type Shape = typeof StageOptions.shape;

const nullable = Object.entries(StageOptions.shape).map(([name, option]) => {
  const own = option.unwrap();
  return [name, own instanceof z.ZodNullable ? option : own.nullable().optional()];
});

/** Null takes an option back to its format's default. */
export const OptionsPatch = z.object(
  Object.fromEntries(nullable) as { [Name in keyof Shape]: z.ZodOptional<z.ZodNullable<Shape[Name]>> },
);
export type OptionsPatch = z.infer<typeof OptionsPatch>;

/** The options that a patch gives a value to. */
export function givenOptions(patch: OptionsPatch): StageOptions {
  return StageOptions.parse(Object.fromEntries(Object.entries(patch).filter(([, value]) => value !== null)));
}

export function patchOptions(stage: Stage, patch: OptionsPatch): Stage["options"] {
  const cleared = Object.entries(patch).flatMap(([name, value]) => (value === null ? name : []));
  // Either of these says how a round robin is split, so giving one drops the other.
  if (patch.groups ?? patch.group_size) cleared.push("groups", "group_size");
  const kept = Object.entries(stage.options).filter(([name]) => !cleared.includes(name));
  const restored = Object.entries(formatOf(stage).defaults ?? {}).filter(([name]) => cleared.includes(name));
  return { ...Object.fromEntries([...kept, ...restored]), ...givenOptions(patch) };
}
