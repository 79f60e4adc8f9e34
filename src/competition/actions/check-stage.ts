import { AUTOMATIC_CORNERS } from "../../draws/automatic.ts";
import { checkRange } from "../../draws/limits.ts";
import { BadRequest, Conflict } from "../../refusal.ts";
import type { Facts } from "../facts/facts.ts";
import type { Stage, StageOptions } from "../facts/stage.ts";
import { FORMATS, formatOf } from "../formats.ts";
import { checkHoldsTies } from "./match-rules.ts";

const ONLY_IN_PAIRS = ["third_place", "playoffs", "qualifiers", "best_of", "best_of_final"] as const;

function checkOptionsSuit(stage: Stage): void {
  for (const option of Object.keys(stage.options) as (keyof StageOptions)[]) {
    const takers = Object.entries(FORMATS).flatMap(([name, { options }]) => (options?.includes(option) ? name : []));
    if (takers.length === 0 || takers.includes(stage.format)) continue;
    throw new BadRequest(
      `${option}: the ${stage.format} format has no such option. Leave it out, or use ${takers.join(" or ")}.`,
    );
  }
}

function checkOptionsAgree(stage: Stage): void {
  const { per_match = 2, advance = 1, grand_final = "single", advancement, consolation, feed_rounds } = stage.options;
  if (stage.options.lowest_wins && (stage.options.match_format || stage.options.tie_format))
    throw new BadRequest("lowest_wins: sets and team ties are won by the most. Leave out either it or their format.");
  if (feed_rounds !== undefined && consolation !== "feed-in")
    throw new BadRequest({
      forPrograms: 'feed_rounds: also set consolation to "feed-in".',
      forPeople: "applies only to a feed-in consolation.",
    });
  if (stage.options.best_of_final !== undefined && (stage.options.qualifiers ?? 1) > 1)
    throw new BadRequest("best_of_final: a knockout that stops at its qualifiers has no final. Leave it out.");
  if (formatOf(stage).followsField) return;
  if (per_match === 2) {
    checkRange("advance", advance, [1, 1], "with two in a match");
    if (advancement !== "srcomp") return;
    throw new BadRequest({
      message: "advancement: srcomp has no byes or walkovers.",
      forPrograms: "Leave it out, or use per_match of 3 or more.",
      forPeople: "Leave it out, or have 3 or more in a match.",
    });
  }
  const clash = ONLY_IN_PAIRS.find((option) => Number(stage.options[option] ?? 0) !== 0);
  if (clash)
    throw new BadRequest({
      message: `${clash}: needs two in a match.`,
      forPrograms: "Leave out either it or per_match.",
      forPeople: "Leave it out, or have two in a match.",
    });
  if (grand_final !== "single")
    throw new BadRequest('grand_final: with more than two in a match there is one final. Use "single".');
}

function checkVenue({ arenas, corners }: Facts, { format, options }: Stage): void {
  const unknown = options.single_arena?.arenas.find((name) => !arenas.all.some((arena) => arena.name === name));
  if (unknown !== undefined) throw new BadRequest(`single_arena.arenas: there is no arena ${unknown}.`);
  if (corners.size === 0) return;
  if (format === "automatic" && corners.size !== AUTOMATIC_CORNERS) {
    throw new BadRequest(`format: automatic needs ${AUTOMATIC_CORNERS} corners, not ${corners.size}. Use custom.`);
  }
  if (options.per_match !== undefined) checkRange("per_match", options.per_match, [2, corners.size], "in these arenas");
}

/** What can be told from a stage's settings alone. The rest is checked when it is drawn. */
export function checkStage(facts: Facts, stage: Stage): void {
  if (facts.stages.all.some((other) => other.id !== stage.id && other.slug === stage.slug)) {
    throw new Conflict({ message: `slug: ${stage.slug} is taken by another stage.`, reason: "already_exists" });
  }
  checkOptionsSuit(stage);
  checkOptionsAgree(stage);
  if (stage.options.tie_format) checkHoldsTies(stage);
  checkVenue(facts, stage);
}
