import type { ReactNode } from "react";
import type { Schemas } from "../api/client.ts";
import { useOptionalRead } from "../api/reads.ts";
import { Notice } from "../kit/surfaces.tsx";

export type Announcement = Schemas["Announcement"];
export type Audience = Announcement["displays"][number];

export const LEVEL_TONES = { info: "accent", warning: "warn", urgent: "bad" } as const;

/** Most urgent first. No page waits for them, or fails for want of them. */
export function useAnnouncements(display: Audience): Announcement[] {
  return useOptionalRead("GET /announcements/current", { query: { display } }).data?.announcements ?? [];
}

export function PublicAnnouncements(): ReactNode {
  return (
    <div className="stack announcements">
      {useAnnouncements("public").map(({ id, level, text }) => (
        <Notice key={id} tone={LEVEL_TONES[level]}>
          {text}
        </Notice>
      ))}
    </div>
  );
}
