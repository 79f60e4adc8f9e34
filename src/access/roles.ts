import { z } from "zod";
import type { Actor } from "../competition/event.ts";
import type { Audience } from "../competition/views/scene.ts";

/** Each may do all that those before it may. */
export const ROLES = ["anyone", "scout", "scorer", "admin"] as const;
export type Role = (typeof ROLES)[number];

export const TokenRole = z.enum(["scout", "scorer", "admin"]);

/** Who sent a request. */
export interface Caller extends Actor {
  role: Role;
  competition_id: string | null;
}

export const ANONYMOUS: Caller = { name: "anonymous", role: "anyone", competition_id: null };

export function hasRole({ role }: Pick<Caller, "role">, needed: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(needed);
}

export function audienceOf(caller: Pick<Caller, "role">): Audience {
  if (caller.role === "admin") return "admin";
  return hasRole(caller, "scorer") ? "organiser" : "public";
}
