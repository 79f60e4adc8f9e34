import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import { useChoice } from "../kit/choice.ts";
import { type Option, Picker, Search } from "../kit/fields.tsx";
import { folded } from "../kit/words.ts";
import { useEntries } from "./entrants.tsx";
import { codesIn, type Match, useMatches } from "./matches.ts";
import { useStageName } from "./stages.tsx";
import { arenaTitle } from "./venue.ts";

function orAll(all: string, options: Option[]): Option[] {
  return options.length > 1 ? [["", all], ...options] : [];
}

/** The matches that pass the filters in the address, and the controls that set them. */
export function useFilteredMatches(options?: {
  withCancelled: boolean;
}): [matches: Match[], controls: ReactNode, passes: (match: Match) => boolean] {
  const { stages } = useRead("GET /stages");
  const { arenas } = useRead("GET /arenas");
  const [entries, stageName] = [useEntries(), useStageName()];
  const [text, setText] = useChoice("q");
  const [stage, setStage] = useChoice("stage");
  const [arena, setArena] = useChoice("arena");
  const stageId = stages.find(({ slug }) => slug === stage)?.id;

  function mentions(match: Match): boolean {
    const names = codesIn(match).flatMap((code) => [code, entries.get(code)?.name ?? ""]);
    return [match.display_name, ...names].some((name) => folded(name).includes(folded(text)));
  }

  const passes = (match: Match): boolean =>
    (!stageId || match.stage === stageId) && (!arena || match.arena === arena) && (!text || mentions(match));
  const matches = useMatches(options).filter(passes);
  const stageOptions = stages.map((each): Option => [each.slug, stageName(each)]);
  const arenaOptions = Object.values(arenas).map((each): Option => [each.name, arenaTitle(each)]);
  return [
    matches,
    <>
      <Search label="Find a team or match" value={text} onChange={setText} />
      <Picker label="Stage" value={stage} onChange={setStage} options={orAll("All stages", stageOptions)} />
      <Picker label="Arena" value={arena} onChange={setArena} options={orAll("All arenas", arenaOptions)} />
    </>,
    passes,
  ];
}
