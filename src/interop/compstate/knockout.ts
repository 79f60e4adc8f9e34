import { Count, Name } from "../../competition/facts/fields.ts";
import { StageOptions } from "../../competition/facts/stage.ts";
import { AUTOMATIC_CORNERS } from "../../draws/automatic.ts";
import { type Gap, RoundSpacing, Seconds } from "../../schedule/round-spacing.ts";
import { gather, refuseAll } from "./faults.ts";
import { type Field, quoted } from "./field.ts";
import type { Folder } from "./folder.ts";
import { type KnockoutGame, readStatic, readStructured } from "./knockout-games.ts";
import { checkEquals } from "./schedule.ts";
import { byName } from "./venue.ts";

export interface Knockout {
  format: "automatic" | "custom";
  options: StageOptions;
  /** Empty for an automatic knockout, which is drawn from the number of teams. */
  games: KnockoutGame[];
}

const DEFAULT_BRACKET = "default";

function readGap(gap: Field): Gap {
  const seconds = (key: string): number => gap.get(key).number(Seconds);
  checkEquals(gap.get("nominal"), seconds("minimum") + seconds("delay_flex"), "minimum + delay_flex");
  return { nominal: seconds("nominal"), delay_flex: seconds("delay_flex") };
}

function readRoundSpacing(settings: Field): RoundSpacing {
  const spacing = settings.get("round_spacing");
  const overrides = gather(spacing.optional("overrides")?.numbered() ?? [], ([round, gap]) => {
    if (round === 0) throw gap.fault("0 names no gap: 1 follows the first round, and -1 precedes the final.");
    return [round, readGap(gap)];
  });
  const given = { default: readGap(spacing.get("default")), overrides: Object.fromEntries(overrides) };
  return spacing.check(RoundSpacing, given);
}

/** The older syntax has plain seconds, and no flex. */
function readPlainSpacing(settings: Field): RoundSpacing {
  const nominal = settings.get("round_spacing").number(Seconds);
  const overrides = { "-1": { nominal: nominal + settings.get("final_delay").number(Seconds) } };
  return settings.check(RoundSpacing, { default: { nominal }, overrides });
}

function readAutomatic(settings: Field, corners: number, round_spacing: RoundSpacing): Knockout {
  if (corners !== AUTOMATIC_CORNERS) {
    throw settings.fault(
      `an automatic knockout needs ${AUTOMATIC_CORNERS} corners, but arenas.yaml has ${corners}. ` +
        "Use the static or structured scheduler.",
    );
  }
  const single = settings.get("single_arena");
  const rounds = single.get("rounds").integer(Count);
  const arenas = gather(single.get("arenas").items(), (arena) => arena.text(Name));
  if (rounds > 0 && arenas.length === 0) throw single.get("arenas").fault("must name at least one arena.");
  const arity = settings.optional("arity")?.integer(StageOptions.shape.arity.unwrap());
  const options = { round_spacing, single_arena: { rounds, arenas }, ...(arity && { arity }) };
  return { format: "automatic", options, games: [] };
}

function readScheduler(folder: Folder, schedule: Field, corners: number): Knockout {
  const settings = schedule.get("knockout");
  const named = settings.find("scheduler");
  const scheduler = named?.text() ?? (settings.find("static")?.truthy() ? "static" : undefined);
  switch (scheduler) {
    case "automatic":
      return readAutomatic(settings, corners, readRoundSpacing(settings));
    case "static": {
      const { games, round_names } = readStatic(schedule.get("static_knockout"), corners);
      return { format: "custom", options: { round_names }, games };
    }
    case "structured": {
      const { games, round_names } = readStructured(folder.yaml("knockout.yaml").get("structured_knockout"), corners);
      return { format: "custom", options: { round_names, round_spacing: readRoundSpacing(settings) }, games };
    }
    default:
      if (named) throw named.fault(`must be automatic, static or structured, but is ${quoted(named.text())}.`);
      if (settings.find("single_arena")) return readAutomatic(settings, corners, readPlainSpacing(settings));
      throw settings.fault("chooses no scheduler. Add scheduler: automatic, static or structured.");
  }
}

/** Every bracket must be defined, and hold a game. */
function readBrackets(settings: Field, { format, games }: Knockout): StageOptions["brackets"] {
  const listed = settings.optional("brackets");
  const defined = listed ? byName(listed) : new Map<string, Field>();
  const members = format === "automatic" ? [{ bracket: null, field: settings }] : games;
  const used = new Map(members.map(({ bracket, field }) => [bracket ?? DEFAULT_BRACKET, field]));
  refuseAll([
    ...[...used]
      .filter(([name]) => (listed ? !defined.has(name) : name !== DEFAULT_BRACKET))
      .map(([name, game]) => game.fault(`is in the bracket ${quoted(name)}, which knockout.brackets does not list.`)),
    ...[...defined]
      .filter(([name]) => !used.has(name))
      .map(([name, bracket]) => bracket.fault(`no game is in the bracket ${quoted(name)}. Remove it.`)),
  ]);
  return (
    listed && gather([...defined], ([name, item]) => ({ name, display_name: item.get("display_name").text(Name) }))
  );
}

export function readKnockout(folder: Folder, schedule: Field, corners: number): Knockout {
  const knockout = readScheduler(folder, schedule, corners);
  const settings = schedule.get("knockout");
  const brackets = readBrackets(settings, knockout);
  const options = { ...knockout.options, advancement: "srcomp", ...(brackets && { brackets }) };
  return { ...knockout, options: settings.check(StageOptions, options) };
}
