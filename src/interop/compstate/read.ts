import { basename } from "node:path";
import type { Facts } from "../../competition/facts/facts.ts";
import { newId } from "../../competition/facts/fields.ts";
import { checkKnockoutSources, checkLeagueTeams, straySheetWarnings } from "./checks.ts";
import { readContents } from "./contents.ts";
import { Folder } from "./folder.ts";
import { planOf } from "./plan.ts";
import { gamesOf, withScoring } from "./results.ts";
import { runScoring } from "./scoring.ts";

export const DEFAULT_TIMEOUT_SECONDS = 30;

export interface Compstate {
  source: string;
  slug: string;
  /** The commit that is checked out or, without git, a hash of the files. */
  state: string;
  /** The teams' pictures, by digest. */
  images: Map<string, Buffer>;
  /** What the organiser should know, though it does not stop an import. */
  warnings: string[];
  /** The same competition id always gives the same rows. */
  build(competitionId: string): Facts;
}

function slugOf(name: string): string {
  const words = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return words?.join("-").slice(0, 56) ?? "compstate";
}

/** Reads and checks a whole SRComp compstate. This runs the Python in its scoring folder. */
export async function readCompstate(dir: string, { timeout = DEFAULT_TIMEOUT_SECONDS } = {}): Promise<Compstate> {
  const folder = new Folder(dir);
  const contents = readContents(folder);
  const state = folder.head() ?? folder.contentHash();
  const name = basename(folder.root).trim() || "Compstate";
  const identity = { name, slug: slugOf(name), now: new Date().toISOString() };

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
    warnings: [...scoring.warnings, ...straySheetWarnings(contents, facts)],
    build: (id) => withScoring(planOf(contents, { ...identity, id }), scoring),
  };
}
