import { NotFound } from "../../refusal.ts";
import { findMatching } from "./filters.ts";
import { type Item, linkIn } from "./item.ts";
import { teamsNumbered } from "./keepers/teams.ts";
import { findItem, related } from "./links.ts";
import type { Collection } from "./models.ts";
import type { Reader } from "./reader.ts";
import { type Body, Invalid, isBlank, isBody, readId, readValue } from "./values.ts";

/** For each collection that takes `team_number`: the link that it stands in for, and the way there from the team. */
const BY_TEAM_NUMBER: Partial<Record<Collection, { link: string; path?: Collection }>> = {
  robots: { link: "team_id" },
  participations: { link: "robot_id", path: "robots" },
  records: { link: "participation_id", path: "participations" },
};

async function competitionIn(reader: Reader, body: Body): Promise<Item> {
  const { competition, competition_id, competition_name } = body;
  const id = readId(isBody(competition) ? competition._id : competition_id);
  const named = {
    hops: [],
    attribute: "name",
    nested: false,
    values: typeof competition_name === "string" ? [competition_name] : [],
  };
  const [only, ...others] = id
    ? [await findItem(reader, "competitions", id)]
    : await findMatching(reader, "competitions", [named]);
  if (only && others.length === 0) return only;
  throw new Invalid([
    "Competition is invalid: with match_number, give one competition's competition_name or competition_id",
  ]);
}

/** A record may name its match by `match_number` and a competition. Gives the match's fields, and its item if it exists. */
export async function matchByNumber(
  reader: Reader,
  body: Body,
): Promise<{ rest: Body; fields: Body; found: Item | undefined } | undefined> {
  const { match_number, competition, competition_id, competition_name, ...rest } = body;
  if (!isBlank(body.match_id) || isBlank(match_number)) return undefined;
  const number = readValue({ type: "match_number" }, match_number);
  if ("fault" in number) throw new Invalid([`Match number ${number.fault}`]);
  const owner = await competitionIn(reader, body);
  const found = (await related(reader, "competitions", owner, "matches")).find(
    ({ fields }) => fields.number === number.value,
  );
  return { rest, fields: { number: number.value, competition_id: owner.id }, found };
}

/** Turns `team_number` into the link that is missing. A record's participation is looked for in its match's competition. */
export async function withTeamByNumber(
  reader: Reader,
  collection: Collection,
  body: Body,
  match?: Item,
): Promise<Body> {
  const { team_number, ...rest } = body;
  const { link, path } = BY_TEAM_NUMBER[collection] ?? {};
  if (link === undefined || !isBlank(body[link]) || isBlank(team_number)) return body;
  const number = readValue({ type: "team_number" }, team_number);
  if ("fault" in number) throw new Invalid([`Team number ${number.fault}`]);
  const [team] = await teamsNumbered(reader, [Number(number.value)]);
  if (!team) throw new NotFound(`Could not find team of number ${number.value}!`);

  const all = path ? await related(reader, "teams", team, path) : [team];
  const fitting = all.filter(({ fields }) => !match || fields.competition_id === linkIn(match, "competition_id"));
  if (fitting[0] && fitting.length === 1) return { ...rest, [link]: fitting[0].id };
  throw new Invalid([`Team number ${number.value} fits ${fitting.length} ${path}; it must fit one, or give ${link}`]);
}
