import type { ReactNode } from "react";
import { recallAll } from "../kit/stored.ts";
import { Notice } from "../kit/surfaces.tsx";
import { type Item, isKeptOnDevice, useItems } from "./items.ts";
import { DRAFTS, type StoredDraft, useOfficial } from "./official.ts";

export function whereItWaits(item: Item): string {
  return isKeptOnDevice(item)
    ? "It is kept on this device, and is sent as soon as the server answers."
    : "This browser will not store it, so keep this page open until it has been sent.";
}

/** Names what officials who are no longer signed in have left unsaved on this device, but shows none of it. */
export function LeftUnsaved(): ReactNode {
  const [present, items] = [useOfficial(), useItems()];
  const left = [...items, ...recallAll<StoredDraft>(DRAFTS)].filter(({ official }) => official && official !== present);
  return [...new Set(left.map(({ official }) => official))].map((name) => {
    const titles = new Set(left.flatMap(({ official, title }) => (official === name ? title : [])));
    return (
      <Notice key={name} tone="warn">
        <p>
          <b>Not saved: {[...titles].join("; ")}.</b>
        </p>
        <p>
          <bdi>{name}</bdi> typed this, and is no longer signed in. It is kept on this device until they sign in here
          again. If their token was revoked, an admin can make a new one with the same name.
        </p>
      </Notice>
    );
  });
}
