import { deleteMatch } from "../../../competition/actions/matches.ts";
import type { Change } from "../../../competition/change.ts";
import type { SeatedMatch } from "../../../competition/derive/stage-progress.ts";
import type { Facts } from "../../../competition/facts/facts.ts";
import { type Match, newMatch, type Result } from "../../../competition/facts/match.ts";
import { resultOfSides, sidesOf } from "../../../competition/sides.ts";
import { MAX_MATCHES } from "../../../draws/limits.ts";
import { entriesIn } from "../../../draws/source.ts";
import { compareMatchNumbers, matchNumberText, numberOfMatch, readMatchNumber } from "../../match-number.ts";
import { isScouted, scoreMatch, scoutedFields } from "../../scouted-match.ts";
import { type Item, itemOf, rowOf } from "../item.ts";
import type { Reader } from "../reader.ts";
import { Invalid } from "../values.ts";
import { byCompetition, draftOf, type Keeper, type Proposal, requireAdmin, type Selection, select } from "./keeper.ts";

/** In a drawn match of two, the top slot is red. */
function scoresIn(facts: Facts, seated: SeatedMatch): (number | null | undefined)[] {
  if (isScouted(seated.match)) return sidesOf(facts, seated).map(({ score }) => score);
  const lines = seated.seats.length === 2 ? (facts.results.get(seated.match.id)?.lines ?? []) : [];
  return seated.seats.map((seat) => lines.find(({ entry }) => seat.kind === "entry" && seat.entry === entry)?.score);
}

function itemOfMatch(facts: Facts, seated: SeatedMatch): Item {
  const number = numberOfMatch(seated.match);
  const [red, blue] = scoresIn(facts, seated);
  return itemOf("matches", seated.match, {
    number: number ? matchNumberText(number) : null,
    competition_id: facts.competition.id,
    red_score: red ?? 0,
    blue_score: blue ?? 0,
  });
}

async function competitionsHolding({ db }: Reader, { field, values }: Selection): Promise<readonly string[]> {
  if (field === "competition_id") return values;
  const columns = { competition_id: true };
  const rows = await select({ field: "id", values }, (where) =>
    field === "id" ? db.match.findMany({ where, select: columns }) : db.entry.findMany({ where, select: columns }),
  );
  return rows.map(({ competition_id }) => competition_id);
}

async function find(reader: Reader, selection?: Selection): Promise<Item[]> {
  const scenes = await reader.scenes(selection && (await competitionsHolding(reader, selection)));
  const wanted = new Set(selection?.values);
  const isSelected = ({ match, seats }: SeatedMatch): boolean =>
    selection?.field === "participation_id"
      ? entriesIn(seats).some((entry) => wanted.has(entry))
      : selection?.field !== "id" || wanted.has(match.id);
  return scenes.flatMap(({ facts, progress }) =>
    progress.matches.filter(isSelected).map((each) => itemOfMatch(facts, each)),
  );
}

function differs(before: Item, after: Item, ...fields: string[]): boolean {
  return fields.some((field) => before.fields[field] !== after.fields[field]);
}

async function check({ change, caller, before, after }: Proposal): Promise<void> {
  if (after && !before && (await draftOf(change, after)).facts.matches.size >= MAX_MATCHES) {
    throw new Invalid([`Competition can hold at most ${MAX_MATCHES} matches`]);
  }
  if (!before) return;
  const match = (await draftOf(change, before)).facts.matches.require(before.id);
  if (!isScouted(match)) requireAdmin(caller, "change or delete a drawn match");
  if (after && !isScouted(match) && differs(before, after, "number", "competition_id", "red_score", "blue_score")) {
    throw new Invalid([`A drawn match takes only attributes here; enter its result at /matches/${match.id}/result`]);
  }
  if (after && match.slots.length > 0 && differs(before, after, "competition_id")) {
    throw new Invalid(["Competition can't be changed for a match that has a line-up"]);
  }
}

function fieldsOf(item: Item): ReturnType<typeof rowOf> & ReturnType<typeof scoutedFields> {
  return { ...rowOf("matches", item), ...scoutedFields(item.id, readMatchNumber(item.fields.number)) };
}

/** FReCon writes an unplayed match as 0 to 0. */
function resultFor(match: Match, { fields, updated_at }: Item): Result | undefined {
  const [red, blue] = [Number(fields.red_score), Number(fields.blue_score)];
  return red === 0 && blue === 0 ? undefined : resultOfSides(match, { red, blue }, updated_at);
}

function byNumber(a: Item, b: Item): number {
  const [first, second] = [a, b].map(({ fields }) => readMatchNumber(fields.number));
  return first && second ? compareMatchNumbers(first, second) : Number(!first) - Number(!second);
}

function add(change: Change, items: readonly Item[]): Promise<void> {
  return byCompetition(change, items, (draft, own) => {
    const { nextPosition } = draft.facts.matches;
    const made = own.sort(byNumber).map((item, index) => {
      const match = newMatch({ ...fieldsOf(item), position: nextPosition + index });
      return { match, result: resultFor(match, item) };
    });
    const matches = made.map(({ match }) => match);
    draft.put("matches", matches);
    const what = matches.length > 1 ? `${matches.length} matches` : (matches[0]?.name ?? "a match");
    draft.announce("match.created", `Added ${what}.`, { ids: matches.map(({ id }) => id) });
    for (const { match, result } of made) scoreMatch(draft, match, result);
  });
}

async function replace(change: Change, old: Item, item: Item): Promise<void> {
  const draft = await draftOf(change, item);
  const before = draft.facts.matches.require(item.id);
  const isRenumbered = isScouted(before) && differs(old, item, "number");
  const after = { ...before, ...(isRenumbered ? fieldsOf(item) : rowOf("matches", item)) };
  draft.put("matches", after);
  draft.announce("match.changed", `Changed ${before.name ?? `match ${before.key}`}.`, { before, after });
  if (isScouted(before) && differs(old, item, "red_score", "blue_score"))
    scoreMatch(draft, after, resultFor(after, item));
  await change.flush();
}

async function remove(change: Change, item: Item): Promise<void> {
  const draft = await draftOf(change, item);
  const match = draft.facts.matches.require(item.id);
  if (isScouted(match)) scoreMatch(draft, match, undefined);
  deleteMatch(draft, item.id);
  await change.flush();
}

export const matches: Keeper = { find, check, add, replace, remove };
