import type { LucideIcon } from "lucide-react";
import type { ComponentType } from "react";
import type { Schemas } from "../api/client.ts";
import type { Role } from "../competition/competition.ts";

export const GROUPS = ["Set up", "Run", "Share"] as const;

export interface PageEntry {
  /** Under the competition's /ui. `/desk/…` is in the desk, `/displays/…` fills the screen, and the rest is public. */
  path: string;
  title: string;
  view: ComponentType;
  /** Puts the page in its area's navigation. */
  icon?: LucideIcon;
  /** Its place in the desk's menu. With none, it is under More. */
  group?: (typeof GROUPS)[number];
  /** It is under More too, unless the event uses this. */
  feature?: Schemas["Feature"];
  /** Anybody with less is asked to sign in. */
  role?: Role;
  /** Keeps the page out of the navigation while this is false. */
  useListed?(): boolean;
}

export type Area = "public" | "desk" | "display";

export function areaOf(path: string): Area {
  if (path.startsWith("/displays/")) return "display";
  return /^\/desk(\/|$)/.test(path) ? "desk" : "public";
}
