import { compareText } from "../../order.ts";
import { derived } from "../facts/facts.ts";

/** The entries that have withdrawn, in the order they left. */
export const withdrawnOf = derived(["entries"], ({ entries }): string[] =>
  entries.all
    .filter(({ status }) => status === "withdrawn")
    .sort((a, b) => compareText(a.withdrawn_at ?? "", b.withdrawn_at ?? ""))
    .map(({ id }) => id),
);
