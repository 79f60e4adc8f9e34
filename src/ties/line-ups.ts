import { z } from "zod";
import { AttributePath } from "../attribute-path.ts";
import { reasonsAgainstEntries } from "../competition/actions/check-eligibility.ts";
import { hasBegun } from "../competition/actions/match-rules.ts";
import { requireMatch } from "../competition/actions/matches.ts";
import { collectionOf } from "../competition/derive/match-rules.ts";
import { isTiePart, playersIn, subMatchesOf, type TiePart } from "../competition/derive/team-ties.ts";
import type { Draft } from "../competition/draft.ts";
import { membersOf, ratingOf } from "../competition/entry-attributes.ts";
import { type Eligibility, USUAL_RATING_PATH } from "../competition/facts/division.ts";
import type { Entry } from "../competition/facts/entry.ts";
import { Code } from "../competition/facts/fields.ts";
import { entryIdsFor } from "../competition/lookup.ts";
import { sceneOf } from "../competition/views/scene.ts";
import { readAgeCode } from "../draws/eligibility.ts";
import { entriesIn } from "../draws/source.ts";
import { BadRequest, Conflict, NotFound } from "../refusal.ts";
import { type Collection, MAX_SUB_MATCHES } from "../scoring/tie-format.ts";
import { partsIn, playersASide, requireTie, type Tie } from "./tie.ts";

export const Players = z.array(Code).max(2).describe("Players' codes. One who is in another team is borrowed.");

export const LineUp = z.record(z.string().max(60), z.array(Players).max(MAX_SUB_MATCHES)).meta({
  description: "For each collection named, the players of each position.",
  example: { Doubles: [["ANN", "BO"]], Singles: [["ANN"], ["CY"]] },
});

export const LineUpRule = z
  .strictObject({
    team: Code.describe("By default, both."),
    rating: AttributePath.describe("Where a player's rating is. By default, attributes.rating."),
    doubles_rating: AttributePath.describe("By default, the same."),
    sort: z.enum(["descending", "ascending"]).describe("Ascending suits a ranking, in which 1 is best."),
  })
  .partial()
  .meta({ example: { doubles_rating: "attributes.doubles_rating" } });
type LineUpRule = z.infer<typeof LineUpRule>;

function openTie({ facts }: Draft, id: string): Tie {
  return requireTie(sceneOf(facts, "admin"), id);
}

/** Those of the tie's teams that are known, or the one that is named. */
function teamsOf({ facts }: Draft, { seated }: Tie, code?: string): Entry[] {
  const teams = entriesIn(seated.seats).map((id) => facts.entries.require(id));
  if (teams.length === 0) throw new Conflict(`Neither team of ${seated.name} is known yet.`);
  const chosen = teams.filter((team) => team.code === (code ?? team.code));
  if (chosen.length > 0) return chosen;
  throw new BadRequest(`${code} is not in ${seated.name}, which has ${teams.map((team) => team.code).join(" and ")}.`);
}

function limitsOf({ gender, category = "" }: Collection): Eligibility {
  return { gender, ...(readAgeCode(category) && { age: category }) };
}

function place(draft: Draft, { id }: TiePart, team: Entry, players: readonly Entry[]): void {
  const match = draft.facts.matches.require(id);
  if (!isTiePart(match)) return;
  const sub_match = {
    ...match.sub_match,
    players: { ...match.sub_match.players, [team.id]: players.map((p) => p.id) },
  };
  draft.put("matches", { ...match, sub_match, updated_at: draft.now });
}

function chosenPlayers(draft: Draft, collection: Collection, codes: readonly string[], field: string): Entry[] {
  const players = entryIdsFor(draft.facts, codes, field).map((id) => draft.facts.entries.require(id));
  if (players.length > playersASide(collection)) throw new BadRequest(`${field}: singles take one player a side.`);
  const group = players.find(({ members }) => members.length > 0);
  if (group) throw new BadRequest(`${field}: ${group.code} is a pair or team. List its players by their own codes.`);
  const reasons = players.length > 0 ? reasonsAgainstEntries(draft, players, limitsOf(collection)) : [];
  if (reasons.length > 0) throw new BadRequest(`${field}: in ${collection.name}, ${reasons.join("; ")}.`);
  return players;
}

/** A player holds one position in a collection, and plays for one team in a tie. */
function checkNobodyIsDoubled({ facts }: Draft, { seated }: Tie): void {
  const teamOf = new Map<string, string>();
  const held = new Map<string, TiePart>();
  for (const part of subMatchesOf(facts, seated.match.id)) {
    const seats = entriesIn(seated.seats).flatMap((team) => playersIn(facts, part, team).map((p) => ({ team, ...p })));
    for (const { team, id, name } of seats) {
      if ((teamOf.get(id) ?? team) !== team)
        throw new Conflict(`${name} cannot play for both teams in ${seated.name}.`);
      const { collection, position } = part.sub_match;
      const other = held.get(`${id} ${collection}`)?.sub_match.position;
      if (other !== undefined) {
        throw new Conflict(`${name} cannot hold both positions ${other} and ${position} of ${collection}.`);
      }
      teamOf.set(id, team);
      held.set(`${id} ${collection}`, part);
    }
  }
}

function finish(draft: Draft, tie: Tie, summary: string): void {
  checkNobodyIsDoubled(draft, tie);
  const after = subMatchesOf(draft.facts, tie.seated.match.id).map(({ sub_match }) => sub_match);
  draft.announce("tie.lined_up", summary, { match: tie.seated.match.id, after });
}

/** Assigns, replaces or removes one team's players in one sub-match. */
export function setPlayers(draft: Draft, id: string, code: string, codes: readonly string[]): void {
  const part = requireMatch(draft.facts, id);
  const collection = collectionOf(draft.facts, part);
  if (!isTiePart(part) || !collection) throw new NotFound(`The match ${id} is no sub-match of a team tie.`);
  const tie = openTie(draft, part.parent_id ?? "");
  for (const team of teamsOf(draft, tie, code)) {
    place(draft, part, team, chosenPlayers(draft, collection, codes, "players"));
  }
  finish(draft, tie, `Put ${codes.join(" and ") || "nobody"} in ${part.name} for ${code}.`);
}

/** Each collection that is named is replaced whole, so players can change places in one step. */
export function applyLineUp(draft: Draft, id: string, code: string, lineUp: z.infer<typeof LineUp>): void {
  const tie = openTie(draft, id);
  const { collections } = tie.format;
  const teams = teamsOf(draft, tie, code);
  for (const [name, positions] of Object.entries(lineUp)) {
    const collection = collections.find((each) => each.name === name);
    if (!collection) throw new BadRequest(`${name}: this tie has ${collections.map((c) => c.name).join(", ")}.`);
    if (positions.length > collection.count) throw new BadRequest(`${name}: has only ${collection.count} positions.`);
    for (const [index, part] of partsIn(tie, collection).entries()) {
      const players = chosenPlayers(draft, collection, positions[index] ?? [], `${name}[${index}]`);
      for (const team of teams) place(draft, part, team, players);
    }
  }
  finish(draft, tie, `Set the line-up of ${code} in ${tie.seated.name}.`);
}

/** Best first, and the unrated last, in the order of the squad. */
function ranked({ facts }: Draft, team: Entry, { type }: Collection, rule: LineUpRule): Entry[] {
  const path = (type === "doubles" ? rule.doubles_rating : undefined) ?? rule.rating ?? USUAL_RATING_PATH;
  const sign = rule.sort === "ascending" ? 1 : -1;
  const worth = (player: Entry): number => sign * (ratingOf(facts, player, path) ?? sign * Number.MAX_VALUE);
  return membersOf(facts, team)
    .filter(({ status }) => status !== "withdrawn")
    .sort((a, b) => Math.sign(worth(a) - worth(b)));
}

/** A sub-match that has begun keeps its players. Positions that the squad cannot fill are left empty. */
function fillCollection(draft: Draft, tie: Tie, team: Entry, collection: Collection, rule: LineUpRule): void {
  const { facts } = draft;
  const parts = partsIn(tie, collection);
  const open = parts.filter((part) => !hasBegun(facts, part));
  const busy = parts.flatMap((part) => (open.includes(part) ? [] : playersIn(facts, part, team.id)));
  const limits = limitsOf(collection);
  const isMixedPair = collection.type === "doubles" && limits.gender === "mixed";
  const queues = (isMixedPair ? (["female", "male"] as const) : [limits.gender]).map((gender) =>
    ranked(draft, team, collection, rule).filter(
      (player) => !busy.includes(player) && reasonsAgainstEntries(draft, [player], { ...limits, gender }).length === 0,
    ),
  );
  for (const part of open) {
    const players = queues.flatMap((queue) => queue.splice(0, playersASide(collection) / queues.length));
    place(draft, part, team, players.length === playersASide(collection) ? players : []);
  }
}

export function generateLineUps(draft: Draft, id: string, rule: LineUpRule): void {
  const tie = openTie(draft, id);
  const teams = teamsOf(draft, tie, rule.team);
  for (const team of teams) {
    if (team.members.length === 0) {
      throw new Conflict({
        message: `${team.name} has no players. Add the members of its squad first.`,
        remedies: ["edit_entries"],
      });
    }
    for (const collection of tie.format.collections) fillCollection(draft, tie, team, collection, rule);
  }
  finish(draft, tie, `Lined up ${teams.map(({ code }) => code).join(" and ")} by rating in ${tie.seated.name}.`);
}
