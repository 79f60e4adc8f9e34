import { LocateFixed, Minus, Plus, Scan } from "lucide-react";
import { type ReactNode, useEffectEvent, useLayoutEffect, useMemo, useRef, useState } from "react";
import { useCompetition } from "../competition/competition.ts";
import { IconButton } from "../kit/dialog.tsx";
import {
  type Camera,
  firstView,
  type Gesture,
  moved,
  type Size,
  viewOf,
  wholeView,
  ZOOM_IN,
  ZOOM_OUT,
} from "./camera.ts";
import { Drawing } from "./drawing.tsx";
import { followGestures } from "./gestures.ts";
import { type Box, boxesOf, type Layout, type Rectangle } from "./layout.ts";

const TILE = 240;
const DETAILED_SCALE = 0.35;

/** The view, rounded out to whole tiles: between one tile and the next, a pan changes nothing but the view box. */
function useTiles({ x, y, width, height }: Rectangle, drawing: Size): Rectangle {
  const down = (value: number): number => Math.max(0, Math.floor(value / TILE) * TILE);
  const up = (value: number, most: number): number => Math.min(most, Math.ceil(value / TILE) * TILE);
  const [left, top, right, bottom] = [down(x), down(y), up(x + width, drawing.width), up(y + height, drawing.height)];
  return useMemo(() => ({ x: left, y: top, width: right - left, height: bottom - top }), [left, top, right, bottom]);
}

/** Where the team has got to, or else where play has. */
function subjectOf(layout: Layout, team: string): Box | undefined {
  const boxes = boxesOf(layout);
  const own = boxes.filter(({ slots }) => slots.some(({ code }) => code === team));
  const among = own.length > 0 ? own : boxes;
  return (
    among.find(({ status }) => status === "ready" || status === "live") ??
    among.findLast(({ status }) => status === "done") ??
    among[0]
  );
}

interface CanvasProps {
  layout: Layout;
  team: string;
  onOpen(match: string): void;
}

/** A bracket to pan and zoom. New results leave the view where it is; to start afresh, give it a new key. */
export function Canvas({ layout, team, onOpen }: CanvasProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>({ width: 1, height: 1 });
  const [subject] = useState(() => subjectOf(layout, team));
  const [chosen, setCamera] = useState<Camera>();
  const first = firstView(layout, size, subject);
  const camera = chosen ?? first;
  const view = viewOf(camera, size);
  const area = useTiles(view, layout);

  const move = (gesture: Gesture): void => setCamera((before) => moved(before ?? first, gesture, layout, size));
  const onGesture = useEffectEvent(move);
  const onTap = useEffectEvent((target: Element) => {
    const match = target.closest("[data-match]")?.getAttribute("data-match");
    if (match) onOpen(match);
  });
  // Measured before the first paint, which would otherwise be at a wild scale.
  useLayoutEffect(() => {
    const { current } = element;
    if (!current) return undefined;
    const measure = (): void => setSize({ width: current.clientWidth || 1, height: current.clientHeight || 1 });
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(current);
    const stop = followGestures(current, onGesture, onTap);
    return () => {
      observer.disconnect();
      stop();
    };
  }, []);

  const label = `${layout.stage.name}. Arrow keys pan, and plus and minus zoom. The List view has the same in words.`;
  return (
    <div className="card canvas">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it takes keys */}
      <div ref={element} role="application" aria-label={label} tabIndex={0}>
        <svg viewBox={`${view.x} ${view.y} ${view.width} ${view.height}`} aria-hidden>
          <Drawing
            {...{ layout, area, team }}
            detailed={camera.scale >= DETAILED_SCALE}
            zone={useCompetition().timezone}
          />
        </svg>
      </div>
      <div className="card zoom">
        <IconButton icon={Plus} label="Zoom in" onClick={() => move({ zoom: ZOOM_IN })} />
        <IconButton icon={Minus} label="Zoom out" onClick={() => move({ zoom: ZOOM_OUT })} />
        <IconButton icon={Scan} label="Show all of it" onClick={() => setCamera(wholeView(layout, size))} />
        <IconButton icon={LocateFixed} label="Reset the view" onClick={() => setCamera(undefined)} />
      </div>
    </div>
  );
}
