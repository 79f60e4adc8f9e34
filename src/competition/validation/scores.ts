import { entriesIn } from "../../draws/source.ts";
import { readWording } from "../../wording.ts";
import { absentQualifier } from "../derive/absent-qualifiers.ts";
import { tieAtCut, tieToSettle } from "../derive/ties.ts";
import { codeOf } from "../lookup.ts";
import type { Scene } from "../views/scene.ts";
import { listOf, type Problem } from "./problem.ts";

export function* resultsWithoutMatches({ facts, progress }: Scene): Generator<Problem> {
  for (const { id } of facts.results.all) {
    if (progress.byId.has(id)) continue;
    const { kind, key, time_slot, arena } = facts.matches.require(id);
    const slotExists = kind === "stray" && progress.matches.some(({ num }) => num === time_slot);
    const name = kind === "stray" ? `match ${time_slot} in the arena ${arena}` : `the match ${key}`;
    const message = `There is a result for ${name}, which is not in the timetable. Clear it.`;
    const forPrograms = `DELETE /matches/${id}/result clears it.`;
    yield {
      code: slotExists ? "arena-not-for-match" : "nonexistent-match",
      level: "error",
      message,
      advice: forPrograms,
      match: id,
    };
  }
}

export function* wrongTeams({ facts, progress }: Scene): Generator<Problem> {
  for (const { match, name, seats } of progress.matches) {
    const scored = facts.results.get(match.id)?.lines.map(({ entry }) => entry);
    if (!scored) continue;
    const seated = entriesIn(seats);
    const faults = [
      { code: "score-missing-teams", fault: "leaves out", entries: seated.filter((id) => !scored.includes(id)) },
      {
        code: "score-unexpected-teams",
        fault: "should not have",
        entries: scored.filter((id) => !seated.includes(id)),
      },
    ];
    for (const { code, fault, entries } of faults.filter((each) => each.entries.length > 0)) {
      const message = `The result of ${name} ${fault} ${listOf(entries.map((id) => codeOf(facts, id)))}. Enter it again.`;
      yield { code, level: "error", message, match: match.id };
    }
  }
}

/** Only where matches run by the clock is a gap in the results a sign that one was missed. */
export function* missingScores({ progress }: Scene): Generator<Problem> {
  for (const { stage, matches } of progress.stages.values()) {
    const highest = matches.findLast(({ status }) => status === "done")?.num ?? -1;
    const missing = matches.filter(
      ({ num, status, start, placedBy }) =>
        start && placedBy === "timetable" && num <= highest && ["ready", "waiting"].includes(status),
    );
    if (missing.length === 0) continue;
    const names = missing.map(({ num, arena }) => (arena === null ? `${num}` : `${num} (${arena})`));
    yield {
      code: "missing-scores",
      level: "warning",
      message: `${stage.name} has no result yet for match ${listOf(names)}.`,
    };
  }
}

export function* undecidedTies({ facts, progress }: Scene): Generator<Problem> {
  for (const stage of progress.stages.values()) {
    const atCut = tieAtCut(facts, progress, stage);
    if (atCut)
      yield { code: "tie-at-cut", level: "warning", message: readWording(atCut).plain, advice: atCut.forPrograms };
    const absent = absentQualifier(facts, progress, stage);
    if (absent) yield { code: "absent-qualifier", level: "warning", message: absent };
    for (const seated of stage.matches) {
      const message = tieToSettle(facts, progress, seated);
      if (message) yield { code: "tied-knockout-match", level: "warning", message, match: seated.match.id };
    }
  }
}
