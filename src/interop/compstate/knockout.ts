import { StageOptions } from "../../competition/facts/stage.ts";
import { LARGEST_NUMBER, StoredStage } from "../../competition/facts/stored.ts";
import { AUTOMATIC_CORNERS } from "../../draws/automatic.ts";
import { type Gap, type RoundSpacing, Seconds } from "../../schedule/round-spacing.ts";
import { gather, refuseAll } from "./faults.ts";
import { type Field, quoted } from "./field.ts";
import { nameIn, numberWithin, secondsIn, titleIn } from "./fit.ts";
import type { Folder } from "./folder.ts";
import { type KnockoutGame, readStatic, readStructured } from "./knockout-games.ts";
import { checkEquals, schedulerIn, zoneIn } from "./schedule.ts";

export interface Knockout {
  format: "automatic" | "custom";
  options: StageOptions;
  /** Empty for an automatic knockout, which is drawn from the number of teams. */
  games: KnockoutGame[];
}

const DEFAULT_BRACKET = "default";

function readGap(gap: Field): Gap {
  const seconds = (key: string): number => {
    const field = gap.get(key);
    if (field.number() < 0) throw field.fault("must not be negative.");
    return field.number();
  };
  checkEquals(gap.get("nominal"), seconds("minimum") + seconds("delay_flex"), "minimum + delay_flex");
  return { nominal: secondsIn(gap.get("nominal"), Seconds), delay_flex: secondsIn(gap.get("delay_flex"), Seconds) };
}

function readRoundSpacing(settings: Field): RoundSpacing {
  const spacing = settings.get("round_spacing");
  const overrides = gather(spacing.optional("overrides")?.numbered() ?? [], ([round, gap]): [number, Gap] => {
    if (round === 0) throw gap.fault("0 names no gap: 1 follows the first round, and -1 precedes the final.");
    return [round, readGap(gap)];
  });
  if (new Set(overrides.map(([round]) => Math.sign(round))).size > 1) {
    throw spacing.get("overrides").fault("must count from the first round (1, 2) or the final (-1, -2), not both.");
  }
  return { default: readGap(spacing.get("default")), overrides: Object.fromEntries(overrides) };
}

/** The older syntax has plain seconds, and no flex. */
function readPlainSpacing(settings: Field): RoundSpacing {
  const [spacing, extra] = [settings.get("round_spacing"), settings.get("final_delay")];
  const beforeFinal = secondsIn(extra, Seconds, spacing.number() + extra.number());
  return {
    default: { nominal: secondsIn(spacing, Seconds), delay_flex: 0 },
    overrides: { "-1": { nominal: beforeFinal, delay_flex: 0 } },
  };
}

function readSingleArena(single: Field): StageOptions["single_arena"] {
  const rounds = Math.ceil(numberWithin(single.get("rounds"), 0, LARGEST_NUMBER));
  const arenas = [...new Set(gather(single.find("arenas")?.oneOrMore() ?? [], nameIn))];
  if (rounds === 0 || arenas.length > 0) return { rounds, arenas };
  single.warn("names no arena, so every round uses them all.");
  return { rounds: 0, arenas };
}

function readArity(field: Field | undefined): number | undefined {
  const read = (arity: Field): number => arity.integer(StageOptions.shape.arity.unwrap());
  return field?.tolerate(read, "Every team enters the knockout.");
}

function readAutomatic(settings: Field, corners: number, round_spacing: RoundSpacing): Knockout {
  if (corners !== AUTOMATIC_CORNERS) {
    throw settings.fault(
      `an automatic knockout needs ${AUTOMATIC_CORNERS} corners, but arenas.yaml has ${corners}. ` +
        "Use the static or structured scheduler.",
    );
  }
  const arity = readArity(settings.optional("arity"));
  const options = {
    round_spacing,
    single_arena: readSingleArena(settings.get("single_arena")),
    ...(arity && { arity }),
  };
  return { format: "automatic", options, games: [] };
}

function readScheduler(folder: Folder, schedule: Field, corners: number): Knockout {
  const settings = schedule.get("knockout");
  const named = settings.find("scheduler");
  switch (schedulerIn(schedule)) {
    case "automatic":
      return readAutomatic(settings, corners, readRoundSpacing(settings));
    case "static": {
      const { games, round_names } = readStatic(schedule.get("static_knockout"), corners, zoneIn(schedule));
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
  const listed = settings.optional("brackets")?.items() ?? [];
  const defined = new Map(gather(listed, (bracket) => [nameIn(bracket.get("name")), bracket] as const));
  if (defined.size < listed.length) settings.get("brackets").warn("lists a name twice. The last one is used.");
  const members =
    format === "automatic" ? [{ bracket: null, field: settings }] : games.filter(({ arena }) => arena !== null);
  const used = new Map(members.map(({ bracket, field }) => [bracket ?? DEFAULT_BRACKET, field]));
  refuseAll([
    ...[...used]
      .filter(([name]) => (defined.size > 0 ? !defined.has(name) : name !== DEFAULT_BRACKET))
      .map(([name, game]) => game.fault(`is in the bracket ${quoted(name)}, which knockout.brackets does not list.`)),
    ...[...defined]
      .filter(([name]) => !used.has(name))
      .map(([name, bracket]) => bracket.fault(`no game is in the bracket ${quoted(name)}. Remove it.`)),
  ]);
  if (defined.size === 0) return undefined;
  return gather([...defined], ([name, item]) => ({ name, display_name: titleIn(item.get("display_name")) ?? name }));
}

export function readKnockout(folder: Folder, schedule: Field, corners: number): Knockout {
  const knockout = readScheduler(folder, schedule, corners);
  const settings = schedule.get("knockout");
  const brackets = readBrackets(settings, knockout);
  const options = { ...knockout.options, advancement: "srcomp", ...(brackets && { brackets }) };
  return { ...knockout, options: settings.check(StoredStage.shape.options, options) };
}
