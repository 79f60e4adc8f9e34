import { type Gesture, ZOOM_IN, ZOOM_OUT } from "./camera.ts";

interface Point {
  x: number;
  y: number;
}

/** A press that moves less than this is a tap. */
const TAP_PIXELS = 6;
const KEY_PIXELS = 80;
const WHEEL_NOTCH = 100;

const KEYS: Record<string, Gesture> = {
  ArrowLeft: { dx: KEY_PIXELS },
  ArrowRight: { dx: -KEY_PIXELS },
  ArrowUp: { dy: KEY_PIXELS },
  ArrowDown: { dy: -KEY_PIXELS },
  "+": { zoom: ZOOM_IN },
  "=": { zoom: ZOOM_IN },
  "-": { zoom: ZOOM_OUT },
};

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** Turns drags, pinches, the wheel and keys into gestures. Returns the way to stop. */
export function followGestures(
  element: HTMLElement,
  move: (gesture: Gesture) => void,
  tap: (target: Element) => void,
): () => void {
  const stop = new AbortController();
  const options = { signal: stop.signal, passive: false };
  const pointers = new Map<number, Point>();
  let press: { at: Point; target: Element } | undefined;

  function pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function onDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    pointers.set(event.pointerId, pointOf(event));
    press = pointers.size === 1 ? { at: pointOf(event), target: event.target as Element } : undefined;
    element.setPointerCapture(event.pointerId);
  }

  function onMove(event: PointerEvent): void {
    const [before, now] = [pointers.get(event.pointerId), pointOf(event)];
    if (!before || (press && distance(press.at, now) < TAP_PIXELS)) return;
    press = undefined;
    pointers.set(event.pointerId, now);
    const other = [...pointers.values()].find((point) => point !== now);
    const share = other ? 0.5 : 1;
    move({
      dx: (now.x - before.x) * share,
      dy: (now.y - before.y) * share,
      zoom: other ? distance(now, other) / Math.max(1, distance(before, other)) : 1,
      about: other ? { x: (before.x + other.x) / 2, y: (before.y + other.y) / 2 } : now,
    });
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : (event.deltaY * WHEEL_NOTCH) / 3;
    // A pinch on a touchpad arrives as small steps of the wheel, with Ctrl.
    const notches = Math.max(-1, Math.min(1, (pixels * (event.ctrlKey ? 4 : 1)) / WHEEL_NOTCH));
    move({ zoom: ZOOM_OUT ** notches, dx: -event.deltaX, about: pointOf(event) });
  }

  function onKey(event: KeyboardEvent): void {
    const gesture = KEYS[event.key];
    if (!gesture || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    move(gesture);
  }

  element.addEventListener("pointerdown", onDown, options);
  element.addEventListener("pointermove", onMove, options);
  element.addEventListener("lostpointercapture", ({ pointerId }) => pointers.delete(pointerId), options);
  element.addEventListener("click", () => press && tap(press.target), options);
  element.addEventListener("wheel", onWheel, options);
  element.addEventListener("keydown", onKey, options);
  return () => stop.abort();
}
