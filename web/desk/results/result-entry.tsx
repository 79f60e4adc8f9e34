import type { ReactNode } from "react";
import type { Match } from "../../competition/matches.ts";
export function ResultEntry(_: { match: Match; onDone(): void }): ReactNode {
  return null;
}
