import { tieFormatOf } from "../competition/derive/match-rules.ts";
import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import { subMatchesOf, type TiePart } from "../competition/derive/team-ties.ts";
import { requireShownMatch } from "../competition/views/matches.ts";
import type { Scene } from "../competition/views/scene.ts";
import { NotFound } from "../refusal.ts";
import type { Collection, TieFormat } from "../scoring/tie-format.ts";

export interface Tie {
  seated: SeatedMatch;
  format: TieFormat;
  parts: readonly TiePart[];
}

export function requireTie(scene: Scene, id: string): Tie {
  const seated = requireShownMatch(scene, id);
  const format = tieFormatOf(scene.facts, seated.match);
  const parts = subMatchesOf(scene.facts, id).filter((part) => scene.progress.byId.has(part.id));
  if (format && parts.length > 0) return { seated, format, parts };
  const forPrograms = seated.match.sub_match ? "Use its parent's id." : "A tie_format on it or its stage makes it one.";
  throw new NotFound({ message: `${seated.name} is not a team tie.`, forPrograms });
}

export function partsIn({ parts }: Pick<Tie, "parts">, { name }: Collection): TiePart[] {
  return parts.filter(({ sub_match }) => sub_match.collection === name);
}

export function playersASide({ type }: Collection): number {
  return type === "doubles" ? 2 : 1;
}
