import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import { usualBracket } from "../bracket/bracket.tsx";
import { Drawing } from "../bracket/drawing.tsx";
import { around, boxesOf, type Layout, type Rectangle } from "../bracket/layout.ts";
import { useCompetition } from "../competition/competition.ts";
import { type Stage, useStageChoice } from "../competition/stages.tsx";
import { Idle, Screen, useTurn } from "./screen.tsx";

/** More of the drawing than this on one screen could not be read across a hall. */
const MOST = { width: 1240, height: 640 };
const CLOSE_SET = { round_gap: 40, box_gap: 8, section_gap: 24 };
/** Wider than a box, so that every box is whole on some screenful. */
const OVERLAP = 210;
const TURN_SECONDS = 12;

function stepsAlong(whole: number, shown: number): number[] {
  const steps = Math.ceil((whole - shown) / (shown - OVERLAP));
  return Array.from({ length: steps + 1 }, (_, step) => (steps === 0 ? 0 : (step * (whole - shown)) / steps));
}

/** The whole drawing if it fits. Otherwise, each screenful that has a match to be played, or else the last result. */
function screenfulsOf(layout: Layout): Rectangle[] {
  const [width, height] = [Math.min(layout.width, MOST.width), Math.min(layout.height, MOST.height)];
  const all = stepsAlong(layout.width, width).flatMap((x) =>
    stepsAlong(layout.height, height).map((y) => ({ x, y, width, height })),
  );
  const boxes = boxesOf(layout);
  const open = boxes.filter(({ status }) => status === "ready" || status === "live");
  const wanted = open.length > 0 ? open : boxes.filter(({ status }) => status === "done").slice(-1);
  const holds = (area: Rectangle, box: Rectangle): boolean =>
    around(area, box).width <= width + 1 && around(area, box).height <= height + 1;
  const useful = all.filter((area) => wanted.some((box) => holds(area, box)));
  return useful.length > 0 ? useful : all;
}

function Picture({ stage }: { stage: Stage }): ReactNode {
  const layout = useRead("GET /bracket", { query: { stage: stage.id, ...CLOSE_SET } });
  const { timezone } = useCompetition();
  const areas = screenfulsOf(layout);
  const area = areas[useTurn(areas.length, TURN_SECONDS)];
  return (
    area && (
      <svg
        className="whole-bracket"
        viewBox={`${area.x} ${area.y} ${area.width} ${area.height}`}
        role="img"
        aria-label={`The bracket of ${stage.name}`}
      >
        <Drawing {...{ layout, area }} detailed team="" zone={timezone} />
      </svg>
    )
  );
}

export function BracketDisplay(): ReactNode {
  const [stage] = useStageChoice(usualBracket);
  return (
    <Screen display="leaderboard" title={stage?.name ?? "Bracket"}>
      {stage ? <Picture stage={stage} /> : <Idle>The bracket appears once the draw has been made.</Idle>}
    </Screen>
  );
}
