import { BadRequest } from "../../refusal.ts";

const MAX_SHOWN = 12;

/** What is wrong with a compstate: one line for each fault, each starting with its file. */
export class CompstateFaults extends BadRequest {
  constructor(readonly faults: readonly string[]) {
    const rest = faults.length > MAX_SHOWN ? [`...and ${faults.length - MAX_SHOWN} more.`] : [];
    super([...faults.slice(0, MAX_SHOWN), ...rest].join("\n"), { faults });
  }
}

export function faultIn(place: string, problem: string): CompstateFaults {
  return new CompstateFaults([`${place}: ${problem}`]);
}

/** Refuses if there are any faults. */
export function refuseAll(found: readonly CompstateFaults[]): void {
  if (found.length > 0) throw new CompstateFaults([...new Set(found.flatMap(({ faults }) => faults))]);
}

/** Like `map`, but goes on after a fault, so that the organiser hears of them all at once. */
export function gather<Item, Value>(items: readonly Item[], read: (item: Item, index: number) => Value): Value[] {
  const found: CompstateFaults[] = [];
  const values = items.flatMap((item, index) => {
    try {
      return [read(item, index)];
    } catch (error) {
      if (!(error instanceof CompstateFaults)) throw error;
      found.push(error);
      return [];
    }
  });
  refuseAll(found);
  return values;
}

/** `gather` for the named parts of one value. */
export function gatherParts<Parts extends object>(readers: { [Key in keyof Parts]: () => Parts[Key] }): Parts {
  const parts = gather(Object.entries<() => unknown>(readers), ([key, read]) => [key, read()]);
  return Object.fromEntries(parts) as Parts;
}

/** Undefined if there is a fault. */
export function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof CompstateFaults) return undefined;
    throw error;
  }
}
