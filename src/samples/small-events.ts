import { addRow } from "../competition/actions/collection.ts";
import { createCompetition } from "../competition/actions/competitions.ts";
import { divisions } from "../competition/actions/divisions.ts";
import { addEntries } from "../competition/actions/entries.ts";
import { recordResult } from "../competition/actions/results.ts";
import type { Change } from "../competition/change.ts";
import { progressOf } from "../competition/derive/progress.ts";
import type { Draft } from "../competition/draft.ts";
import { codeOf } from "../competition/lookup.ts";
import { scheduleCourts } from "../courts/auto-schedule.ts";
import { entriesIn } from "../draws/source.ts";
import { addPredictions } from "../pools/actions/predictions.ts";
import { visitPool } from "../pools/actions/visit.ts";
import type { Bracket, Side } from "../pools/bracket.ts";
import { drawPreset } from "../presets/draw.ts";
import { hasCourts } from "../presets/features.ts";
import { setUpPreset } from "../presets/set-up.ts";
import { randomBelow, seededRandom } from "../random.ts";
import type { SmallEvent } from "./small-event-list.ts";

type Random = ReturnType<typeof seededRandom>;

function play(draft: Draft, { played, top_score }: SmallEvent, random: Random): void {
  for (let count = 0; count < played; count++) {
    const next = progressOf(draft.facts).matches.find(({ status }) => status === "ready");
    if (!next) return;
    const codes = entriesIn(next.seats).map((id) => codeOf(draft.facts, id));
    const [winner = "", loser = ""] = randomBelow(3, random) > 0 ? codes : codes.toReversed();
    const tally = (won: number, most: number): Record<string, number> => ({
      [winner]: won,
      [loser]: randomBelow(most, random),
    });
    const score = 1 + randomBelow(top_score ?? 1, random);
    recordResult(
      draft,
      next.match.id,
      top_score ? { scores: tally(score, score) } : { sets: [tally(6, 5), tally(6, 5)] },
    );
    draft.settle();
  }
}

function randomPicks({ games }: Bracket, random: Random): Record<string, string> {
  const picks: Record<string, string> = {};
  const codeAt = (side: Side): string => (side.kind === "team" ? side.team.code : (picks[side.game.id] ?? ""));
  for (const { id, sides } of games) picks[id] = codeAt(sides[randomBelow(3, random) > 0 ? 0 : 1]);
  return picks;
}

async function predict(draft: Draft, names: readonly string[], random: Random): Promise<void> {
  const visit = await visitPool(draft, "predictions", { audience: "admin", editKey: undefined });
  await addPredictions(
    visit,
    names.map((name) => ({ name, picks: randomPicks(visit.knockout.bracket, random) })),
  );
}

/** Made as an organiser would make it, from its preset, and left part of the way through. */
export async function addSmallEvent(change: Change, event: SmallEvent): Promise<void> {
  const { slug, name, preset, fields, predictors } = event;
  const random = seededRandom(slug);
  const draft = createCompetition(change, { slug, name: `${name} (sample)`, preset });
  draft.origin = { kind: "sample" };
  setUpPreset(draft);
  for (const { division } of fields) if (division) addRow(draft, divisions, division);
  for (const { division, names } of fields) {
    await addEntries(
      draft,
      names.map((each) => ({ name: each, division: division?.slug })),
    );
    await drawPreset(draft, { division: division?.slug });
  }
  draft.settle();
  if (predictors) await predict(draft, predictors, random);
  play(draft, event, random);
  if (hasCourts(draft.facts)) scheduleCourts(draft, {});
}
