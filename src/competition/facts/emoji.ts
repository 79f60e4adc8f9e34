import { z } from "zod";
import { Entry } from "./entry.ts";

/** How Discord shows a server's emoji whose name is typed after a backslash. */
const MENTION = /^<a?:\w+:(\d+)>$/;

/** An emoji as somebody gives it. Of a mention only the id is kept, as it is from a sheet. */
export const GivenEmoji = z
  .string()
  .overwrite((text) => text.replace(MENTION, "$1"))
  .pipe(Entry.shape.emoji.unwrap())
  .nullable();
