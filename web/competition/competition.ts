import { ApiError, type Schemas } from "../api/client.ts";
import { SLUG } from "../api/mount.ts";
import { useRead } from "../api/reads.ts";

export type Role = Schemas["Session"]["role"];

const ROLES: Role[] = ["anyone", "scout", "scorer", "admin"];

/** The competition that the address names, or the default. */
export function useCompetition(): Schemas["Listing"] {
  const found = useRead("GET /competitions").competitions.find((each) => (SLUG ? each.slug === SLUG : each.default));
  if (!found) throw new ApiError(404, `No competition is called ${SLUG}. It may have been renamed or deleted.`);
  return found;
}

/** Says whether the caller has at least a role here. This only spares people a refusal: the server decides. */
export function useMay(): (needed?: Role) => boolean {
  const { role, competition } = useRead("GET /session");
  const { slug } = useCompetition();
  const own = competition === null || competition === slug ? role : "anyone";
  return (needed = "anyone") => ROLES.indexOf(own) >= ROLES.indexOf(needed);
}

/** Teams, tokens and the list of competitions belong to no competition, so a token tied to one cannot change them. */
export function useRunsServer(): boolean {
  const { role, competition } = useRead("GET /session");
  return role === "admin" && competition === null;
}
