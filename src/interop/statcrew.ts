import { daysOf } from "../competition/derive/days.ts";
import { collectionOf, tieFormatOf } from "../competition/derive/match-rules.ts";
import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import { playersIn, setsIn, subMatchesOf } from "../competition/derive/team-ties.ts";
import { membersOf } from "../competition/entry-attributes.ts";
import type { Entry } from "../competition/facts/entry.ts";
import type { Scene } from "../competition/views/scene.ts";
import { winnerOf } from "../draws/outcome.ts";
import { entriesIn } from "../draws/source.ts";
import { BadRequest, Conflict } from "../refusal.ts";
import { type Markup, markup, trusted } from "../render/markup.ts";
import { localDate } from "../schedule/moment.ts";
import { requireTie } from "../ties/tie.ts";

const TYPES = ["singles", "doubles"] as const;
const MAX_TIES_LISTED = 100;

type Fields = Record<string, string | number | undefined>;

interface Team {
  vh: "V" | "H";
  entry: Entry;
  /** Its members, then any that it has borrowed. */
  players: Entry[];
}

interface Part extends SeatedMatch {
  kind: (typeof TYPES)[number];
  /** Among the tie's sub-matches of its kind, from 1. */
  number: number;
}

function element(name: string, fields: Fields = {}, children: readonly Markup[] = []): Markup {
  const tag = trusted(name);
  const written = Object.entries(fields).map(([key, value]) => value !== undefined && markup` ${key}="${value}"`);
  return children.length === 0 ? markup`<${tag}${written}/>\n` : markup`<${tag}${written}>\n${children}</${tag}>\n`;
}

function partsOf({ facts, progress }: Scene, tie: SeatedMatch): Part[] {
  const seated = subMatchesOf(facts, tie.match.id).flatMap(({ id }) => progress.byId.get(id) ?? []);
  return TYPES.flatMap((kind) =>
    seated
      .filter(({ match }) => collectionOf(facts, match)?.type === kind)
      .map((part, index) => ({ ...part, kind, number: index + 1 })),
  );
}

/** A player's `uni` attribute, or else their place in the squad. */
function uniOf({ players }: Team, player: Entry): string | number {
  const { uni } = player.attributes;
  return typeof uni === "string" || typeof uni === "number" ? uni : players.indexOf(player) + 1;
}

function recordIn(parts: readonly Part[], { entry }: Team): Fields {
  const winners = parts.flatMap(({ finish }) => winnerOf(finish) ?? []);
  const win = winners.filter((id) => id === entry.id).length;
  return { win, loss: winners.length - win };
}

function totalsOf(parts: readonly Part[], team: Team): Markup[] {
  return TYPES.map((kind) => {
    const own = parts.filter((part) => part.kind === kind);
    const pairs = own.map((part) => element(`${kind}_pair`, { pair: part.number, ...recordIn([part], team) }));
    return element(kind, recordIn(own, team), pairs);
  });
}

function teamOf({ facts }: Scene, { finish }: SeatedMatch, parts: readonly Part[], team: Team): Markup {
  const { vh, entry } = team;
  const score = finish?.placings.find((placing) => placing.entry === entry.id)?.score ?? 0;
  const players = team.players.map((player) => {
    const played = parts.filter(({ match }) => playersIn(facts, match, entry.id).includes(player));
    return element("player", { name: player.name, uni: uniOf(team, player) }, totalsOf(played, team));
  });
  const totals = element("totals", {}, totalsOf(parts, team));
  return element("team", { vh, id: entry.code, name: entry.name, score }, [totals, ...players]);
}

function matchOf({ facts }: Scene, { match, finish, kind, number }: Part, teams: readonly Team[]): Markup {
  const scores = teams.map((team) => {
    const fields: Fields = { vh: team.vh, team: team.entry.code };
    for (const [index, player] of playersIn(facts, match, team.entry.id).entries()) {
      const suffix = kind === "doubles" ? `_${index + 1}` : "";
      fields[`uni${suffix}`] = uniOf(team, player);
      fields[`name${suffix}`] = player.name;
    }
    for (const [index, [games]] of (finish ? setsIn(finish, [team.entry.id]) : []).entries()) {
      fields[`set_${index + 1}`] = games;
    }
    return element(`${kind}_score`, fields);
  });
  return element(`${kind}_match`, { match: number, order: match.sub_match?.order_of_finish ?? undefined }, scores);
}

function chosenTie(scene: Scene, id: string | undefined): SeatedMatch {
  if (id !== undefined) return requireTie(scene, id).seated;
  const ties = scene.progress.matches.filter(({ match }) => tieFormatOf(scene.facts, match));
  if (!ties[0])
    throw new Conflict({
      message: "StatCrew holds a team tie, and there is none.",
      forPrograms: "Give a stage a tie_format.",
    });
  if (ties.length === 1) return ties[0];
  const { match, name } = ties[0];
  throw new BadRequest(
    `match: a StatCrew file holds one tie, and there are ${ties.length}. Give an id, such as ${match.id} for ${name}.`,
    { ties: ties.slice(0, MAX_TIES_LISTED).map((tie) => ({ id: tie.match.id, display_name: tie.name })) },
  );
}

/** One team tie as StatCrew's tennis XML. With no id, the competition's only tie. */
export function exportStatCrew(scene: Scene, id: string | undefined): { name: string; xml: string } {
  const { facts, progress } = scene;
  const tie = chosenTie(scene, id);
  const parts = partsOf(scene, tie);
  const homeSide = facts.bookings.get(tie.match.id)?.home_side ?? undefined;
  const seated = entriesIn(tie.seats).map((team) => facts.entries.require(team));
  const [home, visitor] = homeSide === 2 ? seated.toReversed() : seated;
  if (!home || !visitor) throw new Conflict(`${tie.name} does not have two teams. Export a tie that has.`);

  const teams = [visitor, home].map((entry): Team => {
    const fielded = parts.flatMap(({ match }) => playersIn(facts, match, entry.id));
    return { vh: entry === home ? "H" : "V", entry, players: [...new Set([...membersOf(facts, entry), ...fielded])] };
  });
  const { name, slug, timezone } = facts.competition;
  const start = [tie, ...parts].find((each) => each.start)?.start;
  const [year, month, day] = (start ? localDate(timezone, start) : daysOf(facts, progress).start_date).split("-");
  const isTournament = progress.matches.some(({ match }) => match.id !== tie.match.id && tieFormatOf(facts, match));
  const venue = {
    tournamentname: name,
    gameid: tie.match.id,
    date: `${month}/${day}/${year}`,
    homeid: home.code,
    homename: home.name,
    visid: visitor.code,
    visname: visitor.name,
    neutralgame: homeSide === undefined ? "Y" : "N",
    tournament: isTournament ? "Y" : "N",
  };
  const matches = TYPES.map((kind) => {
    const own = parts.filter((part) => part.kind === kind).map((part) => matchOf(scene, part, teams));
    return element(`${kind}_matches`, {}, own);
  });
  const game = element("tngame", { source: "matchdesk" }, [
    element("venue", venue, [element("officials"), element("rules")]),
    ...teams.map((team) => teamOf(scene, tie, parts, team)),
    ...matches,
  ]);
  return { name: `${slug}-${tie.match.id}`, xml: `<?xml version="1.0" encoding="UTF-8"?>\n${game.text}` };
}
