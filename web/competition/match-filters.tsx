import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import { useChoice } from "../kit/choice.ts";
import { type Option, Picker, Search } from "../kit/fields.tsx";
import { folded } from "../kit/words.ts";
import { useEntries } from "./entrants.tsx";
import { codesIn, type Match, useMatches } from "./matches.ts";

function orAll(all: string, options: Option[]): Option[] {
  return options.length > 1 ? [["", all], ...options] : [];
}

/** The matches that pass the filters in the address, and the controls that set them. */
export function useFilteredMatches(options?: { withCancelled: boolean }): [matches: Match[], controls: ReactNode] {
  const { stages } = useRead("GET /stages");
  const { arenas } = useRead("GET /arenas");
  const entries = useEntries();
  const [text, setText] = useChoice("q");
  const [stage, setStage] = useChoice("stage");
  const [arena, setArena] = useChoice("arena");
  const stageId = stages.find(({ slug }) => slug === stage)?.id;

  function mentions(match: Match): boolean {
    const names = codesIn(match).flatMap((code) => [code, entries.get(code)?.name ?? ""]);
    return [match.display_name, ...names].some((name) => folded(name).includes(folded(text)));
  }

  const matches = useMatches(options).filter(
    (match) => (!stageId || match.stage === stageId) && (!arena || match.arena === arena) && (!text || mentions(match)),
  );
  const stageOptions = stages.map(({ slug, name }): Option => [slug, name]);
  const arenaOptions = Object.values(arenas).map(({ name, display_name }): Option => [name, display_name]);
  return [
    matches,
    <>
      <Search label="Find a team or match" value={text} onChange={setText} />
      <Picker label="Stage" value={stage} onChange={setStage} options={orAll("All stages", stageOptions)} />
      <Picker label="Arena" value={arena} onChange={setArena} options={orAll("All arenas", arenaOptions)} />
    </>,
  ];
}
