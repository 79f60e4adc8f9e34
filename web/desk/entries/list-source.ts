import { useEffect, useState } from "react";
import type { Input, Schemas } from "../../api/client.ts";
import { useOptionalRead } from "../../api/reads.ts";

export type Preview = Schemas["ListPreview"];
type Query = NonNullable<Input<"POST /entries/preview">["query"]>;

/** What the organiser has settled in the preview. */
export interface Choices extends Pick<Query, "header" | "decimal" | "dates" | "sheet" | "duplicates" | "match_known"> {
  /** Roles, by the column's number. */
  columns?: Record<number, string>;
  /** Who is meant, by the key of the offer. */
  people?: Record<string, string>;
  namesakes?: number[];
  omitted?: number[];
}

export type Choose = (choices: Choices) => void;

/** A list as it was typed, or a file as it was when it was chosen. */
export type Source = string | File;

const TYPING_PAUSE_MS = 300;

/** A copy, since a browser cannot read a file again once it has been saved anew. Its name and time tell it apart. */
export async function copyOf(file: File): Promise<File> {
  return new File([await file.arrayBuffer()], file.name, { lastModified: Date.now() });
}

/** The same for the preview and the write. The server tells a workbook from text by its contents. */
export function requestFor(
  source: Source,
  division: string | undefined,
  choices: Choices,
): Input<"POST /entries/preview"> {
  const { columns = {}, people = {}, namesakes = [], omitted = [], ...plain } = choices;
  const paired = (chosen: object): string[] => Object.entries(chosen).map((pair) => pair.join(":"));
  const query: Query = {
    division,
    unrecognised: "private",
    match_known: "true",
    pasted: typeof source === "string" ? "true" : undefined,
    column: paired(columns),
    person: [...paired(people), ...namesakes.map((line) => `${line}:namesake`)],
    omit: omitted.map(String),
    ...plain,
  };
  return { query, body: source, headers: { "content-type": "text/csv" } };
}

/** Text is sent once the typing pauses. `isCurrent` says that the answer is about what is on the page now. */
export function usePreview(
  source: Source,
  division: string | undefined,
  choices: Choices,
): { preview: Preview | undefined; error: Error | null; isCurrent: boolean } {
  const [sent, setSent] = useState({ source, version: 0 });
  useEffect(() => {
    const pause = typeof source === "string" && source !== "" ? TYPING_PAUSE_MS : 0;
    const timer = setTimeout(() => setSent({ source, version: performance.now() }), pause);
    return () => clearTimeout(timer);
  }, [source]);
  const isEmpty = [source, sent.source].some((each) => typeof each === "string" && each.trim() === "");
  // Reads are told apart by their JSON, in which all files look alike.
  const input = { ...requestFor(sent.source, division, choices), version: sent.version };
  const { data, error, isPlaceholderData } = useOptionalRead("POST /entries/preview", !isEmpty && input);
  if (isEmpty) return { preview: undefined, error: null, isCurrent: false };
  return { preview: data, error, isCurrent: sent.source === source && !isPlaceholderData && data !== undefined };
}
