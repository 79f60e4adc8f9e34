import { basename } from "node:path";
import type { Incoming } from "../../competition/actions/import.ts";
import { newId } from "../../competition/facts/fields.ts";
import { slugFrom } from "../../slug.ts";
import { checkKnockoutSources, checkLeagueTeams, straySheetWarnings } from "./checks.ts";
import { readContents } from "./contents.ts";
import { Folder } from "./folder.ts";
import { planOf } from "./plan.ts";
import { gamesOf, withScoring } from "./results.ts";
import { runScoring } from "./scoring.ts";

export interface Compstate extends Incoming {
  /** What the organiser should know, though it does not stop an import. */
  warnings: string[];
}

/** Reads and checks a whole SRComp compstate, running its scoring code for at most `timeout` seconds. */
export async function readCompstate(dir: string, { timeout }: { timeout: number }): Promise<Compstate> {
  const folder = new Folder(dir);
  const contents = readContents(folder);
  const state = folder.state();
  const name = basename(folder.root).trim() || "Compstate";
  const identity = { name, slug: slugFrom(name, "compstate"), now: new Date().toISOString() };

  const plan = planOf(contents, { ...identity, id: newId() });
  checkLeagueTeams(contents, plan);
  const scoring = await runScoring(folder, contents, gamesOf(plan), timeout);
  const facts = withScoring(plan, scoring);
  checkKnockoutSources(contents, facts);

  return {
    source: `compstate:${folder.root}`,
    slug: identity.slug,
    state,
    images: new Map([...contents.teams.values()].flatMap(({ image }) => (image ? [[image.digest, image.bytes]] : []))),
    warnings: [...folder.warnings, ...scoring.warnings, ...straySheetWarnings(contents, facts)],
    build: (id) => withScoring(planOf(contents, { ...identity, id }), scoring),
  };
}
