import type { ReactNode } from "react";
import { Link } from "wouter";
import type { Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import type { Option } from "../kit/fields.tsx";
import { groupBy, UNKNOWN } from "./matches.ts";

export type Entry = Schemas["Entry"];

const indexes = new WeakMap<Entry[], Map<string, Entry>>();

/** Entries by code, in seed order. */
export function useEntries(): Map<string, Entry> {
  const { entries } = useRead("GET /entries");
  const index = indexes.get(entries) ?? new Map(entries.map((entry) => [entry.code, entry]));
  indexes.set(entries, index);
  return index;
}

/** For a select: everybody, by name. Those who share one, as a person in two divisions does, are told apart. */
export function useEntryOptions(): Option[] {
  const [entries, { divisions }] = [useEntries(), useRead("GET /divisions")];
  const options = groupBy([...entries.values()], ({ name }) => name).flatMap(([name, namesakes]) =>
    namesakes.map(({ code, division }): Option => {
      if (namesakes.length === 1) return [code, name];
      const isOnlyOne = namesakes.filter((other) => other.division === division).length === 1;
      return [code, `${name} (${(isOnlyOne && divisions.find(({ slug }) => slug === division)?.name) || code})`];
    }),
  );
  return options.sort(([, a], [, b]) => a.localeCompare(b, undefined, { numeric: true }));
}

/** A Discord server's own emoji is an id, which only Discord can draw. */
export function drawable(emoji: string | null | undefined): string {
  return emoji && !/\w{2}/.test(emoji) ? emoji : "";
}

interface EntrantProps {
  code: string;
  linked?: boolean;
  /** Said of one who is not yet known, such as "Winner of Semi 1". */
  awaited?: string;
}

/** An entrant's emoji and name, cut short to fit, and isolated so that a right-to-left name leaves scores in place. */
export function Entrant({ code, linked, awaited = "To be decided" }: EntrantProps): ReactNode {
  const entry = useEntries().get(code);
  if (code === UNKNOWN) return <span className="entrant unknown">{awaited}</span>;
  const name = entry?.name ?? code;
  const content = (
    <>
      {drawable(entry?.emoji) && <span aria-hidden>{entry?.emoji} </span>}
      <bdi>{name}</bdi>
    </>
  );
  return linked && entry ? (
    <Link className="entrant" href={`/teams/${code}`} title={name}>
      {content}
    </Link>
  ) : (
    <span className="entrant" title={name}>
      {content}
    </span>
  );
}
