import { drawable } from "../../competition/facts/entry.ts";
import type { Stage } from "../../competition/facts/stage.ts";
import { formatOf } from "../../competition/formats.ts";
import { viewBooking } from "../../competition/views/booking.ts";
import { whyOut } from "../../competition/views/match-result.ts";
import { offsetsFor } from "../../competition/views/match-times.ts";
import type { Scene } from "../../competition/views/scene.ts";
import { viewSlots } from "../../competition/views/slots.ts";
import { OUTCOMES, type Outcome, winnerOf } from "../../draws/outcome.ts";
import { entriesIn, isTaken, type Seat } from "../../draws/source.ts";
import { localTime } from "../local-time.ts";
import { type Branch, type Node, pastByes } from "./graph.ts";
import type { Card, Slot } from "./shapes.ts";

const NOBODY = { code: null, emoji: null, seed: null, score: null, place: null, won: false };
const PLAIN_OUTCOMES: Outcome[] = ["completed", "in_progress", "to_be_played"];
const LAST_ROUNDS = ["Final", "Semi-finals", "Quarter-finals"];

/** Names the feeder by its label, which fits in a box and can be found in the picture. */
function awaited(scene: Scene, node: Node, slot: number): string {
  const words = viewSlots(scene, node.seated)?.[slot]?.label ?? "Open";
  const link = node.incoming.find((each) => each.slot === slot);
  const feeder = link && pastByes(link)?.from;
  return feeder ? `${words.split(" ", 2).join(" ")} ${feeder.label}` : words;
}

function hasWon({ seated: { finish, seats }, outgoing }: Node, entry: string): boolean {
  if (winnerOf(finish) === entry) return true;
  if (seats.length <= 2) return false;
  return outgoing.some(
    ({ isDrop, to, slot }) => !isDrop && entriesIn(to.seated.seats.slice(slot, slot + 1))[0] === entry,
  );
}

function noteOn({ facts }: Scene, { seated: { status, finish, booking, seats } }: Node): string | undefined {
  if (status === "skipped") return seats.filter(isTaken).length === 1 ? "Bye" : undefined;
  const outcome = finish?.outcome ?? "to_be_played";
  if (!PLAIN_OUTCOMES.includes(outcome)) return outcome.replace("_", " ").replace(/^./, (first) => first.toUpperCase());
  return status !== "done" && booking && viewBooking(facts, booking).clock.state === "stopped" ? "Stopped" : undefined;
}

/** What each box says, wherever it is put. */
export function cardMaker(scene: Scene, stage: Stage): (node: Node) => Card {
  const { facts, progress } = scene;
  const seeds = formatOf(stage).type === "knockout" ? (progress.stages.get(stage.id)?.seeds ?? []) : [];
  const seedOf = new Map(seeds.flatMap((seat, index) => (seat.kind === "entry" ? [[seat.entry, index + 1]] : [])));

  function slotOf(node: Node, seat: Seat, slot: number): Slot {
    const { kind } = seat;
    if (kind === "undecided") return { ...NOBODY, kind, name: awaited(scene, node, slot) };
    if (seat.kind !== "entry") return { ...NOBODY, kind, name: kind === "bye" ? "Bye" : "" };
    const { finish } = node.seated;
    const { code, name, emoji: own } = facts.entries.require(seat.entry);
    const emoji = drawable(own);
    const placing = finish?.placings.find(({ entry }) => entry === seat.entry);
    const place = finish && OUTCOMES[finish.outcome].decides ? (placing?.position ?? null) : null;
    const [seed, score] = [seedOf.get(seat.entry) ?? null, placing?.score ?? null];
    const won = place !== null && hasWon(node, seat.entry);
    return { kind, code, name, emoji, seed, score, place, won, out: whyOut(facts, node.seated, seat.entry) };
  }

  return (node) => {
    const { match, name, num, status, start, arena, seats } = node.seated;
    const time = start && localTime(facts, start, offsetsFor(facts, node.seated).gameStart);
    const slots = seats.map((seat, slot) => slotOf(node, seat, slot));
    return { id: match.id, label: node.label, name, num, status, note: noteOn(scene, node), time, arena, slots };
  };
}

export function sectionName({ options }: Stage, { name }: Branch): string | null {
  return options.brackets?.find((each) => each.name === name)?.display_name ?? name;
}

/** The organiser's name for the round; or what its matches' names have in common; or its place in the bracket. */
export function roundName(stage: Stage, { name: bracket, columns }: Branch, column: number): string {
  const matches = (columns[column] ?? []).map(({ seated }) => seated);
  if (matches[0]?.type === "tiebreaker") return "Tiebreaker";
  const given = stage.options.round_names?.[matches[0]?.match.round ?? 0];
  if (given) return given;
  const stems = matches.map(({ match }) =>
    matches.length > 1 ? match.name?.replace(/(,? (match|game|series))? \d+$/i, "") : match.name,
  );
  const [stem] = stems;
  if (stem && stems.every((each) => each === stem)) return matches.length > 1 ? stem.replace(/final$/i, "$&s") : stem;
  const back = columns.findLastIndex(([first]) => first?.seated.type !== "tiebreaker") - column;
  // A queue is paired as it goes, so its latest round need not be its last.
  const isTree = formatOf(stage).type === "knockout" && stage.format !== "rolling";
  const halves = bracket === null && isTree && matches.length === 2 ** back;
  return (halves ? LAST_ROUNDS[back] : undefined) ?? `Round ${column + 1}`;
}
