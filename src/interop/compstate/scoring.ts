import { z } from "zod";
import { Points, type Worth } from "../../scoring/match-points.ts";
import type { Contents } from "./contents.ts";
import { type CompstateFaults, faultIn, gather } from "./faults.ts";
import type { Folder } from "./folder.ts";
import { type PythonRun, runBridge } from "./python.ts";
import type { Game } from "./results.ts";
import { gameKey, type Sheet } from "./sheets.ts";
import { unknownTeam } from "./teams.ts";
import { type Finish, finishesOf, MAX_EXHAUSTIVE_CORNERS, simplestWorth } from "./worth.ts";
import type { YamlNode } from "./yaml.ts";

const SCORER = "scoring/score.py";
const RANKER = "scoring/ranker.py";

const ScoredLine = z.object({
  team: z.string(),
  score: Points,
  disqualified: z.boolean(),
  absent: z.boolean(),
  league_points: Points.nullable(),
});

/** The bridge answers for loading the code, then for each sheet, then for each game. */
const Reply = z.object({
  error: z.string().optional(),
  lines: z.array(ScoredLine).default([]),
  /** The points for each finish; null where the ranker fails, or looks at who is playing. */
  payouts: z.array(z.array(Points).nullable()).default([]),
});
type Reply = z.infer<typeof Reply>;

export type ScoredSheet = Sheet & Pick<Reply, "lines">;

export interface Scoring {
  sheets: ScoredSheet[];
  /** By game key; empty without a ranker. */
  worths: Map<string, Worth>;
  warnings: string[];
}

/** JSON that keeps what plain JSON loses: integer keys, floats, times, and which values are one and the same. */
function forPython(node: YamlNode, shared: Map<YamlNode, number>): unknown {
  if ("text" in node) return [node.type, "value" in node ? String(node.value) : node.text];
  if (shared.has(node)) return ["alias", shared.get(node)];
  shared.set(node, shared.size);
  if (node.type === "seq") return ["seq", node.items.map((item) => forPython(item, shared))];
  return [node.type, node.pairs.map((pair) => pair.map((part) => forPython(part, shared)))];
}

function sheetForPython({ field, arena, num }: Sheet): object {
  const shared = new Map<YamlNode, number>();
  const teams = field.get("teams");
  const part = (key: string): unknown => {
    const found = field.find(key);
    return found ? forPython(found.node, shared) : ["null", ""];
  };
  return {
    game: [arena, num],
    teams: teams.entries((key) => key.text()).map(([code, team]) => [code, forPython(team.node, shared)]),
    arena_zones: part("arena_zones"),
    other: part("other"),
  };
}

function silence({ timedOut, output }: PythonRun, place: string, seconds: number): CompstateFaults {
  if (!timedOut) return faultIn(place, `Python stopped here without an answer. ${output}`.trim());
  return faultIn(place, `the scoring code was stopped here after ${seconds} s. Fix its loop, or raise --timeout.`);
}

function scoredSheet(sheet: Sheet, { error, lines }: Reply, { teams, corners }: Contents): ScoredSheet {
  const listed = sheet.field.get("teams");
  if (error) throw faultIn(sheet.field.file, error);
  if (lines.length > corners.length) {
    throw listed.fault(`${lines.length} teams are scored, but arenas.yaml has ${corners.length} corners.`);
  }
  gather(lines, ({ team }) => {
    if (!teams.has(team)) throw (listed.find(team) ?? listed).fault(unknownTeam(team, teams));
  });
  return { ...sheet, lines };
}

function worthFinder(finishes: readonly Finish[], corners: number): (payouts: Reply["payouts"]) => Worth {
  const known = new Map<string, Worth>();
  return (payouts) => {
    const key = JSON.stringify(payouts);
    const answered = finishes.flatMap((finish, at) => (payouts[at] ? [{ finish, points: payouts[at] }] : []));
    const worth = known.get(key) ?? simplestWorth(answered, corners);
    known.set(key, worth);
    return worth;
  };
}

/** Scores every sheet with the compstate's own code, and asks its ranker what each game is worth. */
export async function runScoring(folder: Folder, contents: Contents, all: Game[], seconds: number): Promise<Scoring> {
  if (!folder.stat(SCORER)) throw faultIn(SCORER, `is missing from ${folder.root}. It must define the class Scorer.`);
  const corners = contents.corners.length;
  const hasRanker = folder.stat(RANKER) !== undefined;
  const games = hasRanker ? all : [];
  const finishes = finishesOf(corners).filter((finish) => finish.length <= contents.teams.size);
  const request = {
    corners,
    has_ranker: hasRanker,
    teams: [...contents.teams.keys()],
    sheets: contents.sheets.map(sheetForPython),
    games: games.map(({ arena, num }) => [arena, num]),
    finishes,
  };

  const run = await runBridge(folder.root, request, seconds);
  const steps = [SCORER, ...contents.sheets.map(({ field }) => field.file), ...games.map(() => RANKER)];
  const replyAt = (step: number): Reply => {
    const line = run.replies[step];
    if (line === undefined) throw silence(run, steps[run.replies.length] ?? SCORER, seconds);
    return Reply.parse(JSON.parse(line));
  };

  const { error } = replyAt(0);
  if (error) throw faultIn("The scoring code cannot be loaded", error);
  const sheets = gather(contents.sheets, (sheet, index) => scoredSheet(sheet, replyAt(1 + index), contents));

  const worthOf = worthFinder(finishes, corners);
  const answers = games.map((game, index) => ({ game, ...replyAt(1 + sheets.length + index) }));
  const worths = new Map(answers.map(({ game, payouts }) => [gameKey(game), worthOf(payouts)]));

  const uncaptured = answers.filter((answer) => answer.error);
  const isSampled = corners > MAX_EXHAUSTIVE_CORNERS && [...worths.values()].some((worth) => worth.points_by_finish);
  const reason = uncaptured[0]?.error ?? (isSampled && "its rule for ties has too many cases to try");
  const warning =
    `${RANKER}: cannot be fully captured: ${reason}. Imported sheets have its exact points, but a result entered ` +
    "over HTTP may not: give it league_points, or score that match in the compstate.";
  return { sheets, worths, warnings: reason ? [warning] : [] };
}
