import { useRead } from "../api/reads.ts";
import { useStored } from "../kit/stored.ts";
import { type Item, useItems } from "./items.ts";

export const DRAFTS = "draft:";

export interface StoredDraft<Value = unknown> {
  official: string;
  title: string;
  value: Value;
}

/** Who is signed in, or an empty text. No two tokens in use share a name, and a replacement may take the old one's. */
export function useOfficial(): string {
  const { name, role } = useRead("GET /session");
  return role === "anyone" ? "" : name;
}

/** What this official has waiting in one lane, oldest first. */
export function useLane(lane: string): Item[] {
  const official = useOfficial();
  return useItems().filter((item) => item.official === official && item.lane === lane);
}

/** What this official has typed and not yet saved. It outlives reloads and sign-outs, and nobody else is shown it. */
export function useDraft<Value>(
  name: string,
  title: string,
): [draft: Value | undefined, store: (value: Value | undefined) => void, key: string] {
  const official = useOfficial();
  const key = DRAFTS + JSON.stringify([official, name]);
  const [draft, store] = useStored<StoredDraft<Value>>(key);
  return [draft?.value, (value) => store(value === undefined ? undefined : { official, title, value }), key];
}
