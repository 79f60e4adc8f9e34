import { type ReactNode, type RefObject, useEffect, useLayoutEffect, useRef, useState } from "react";
import { isUnderFinger } from "./taps.ts";

/** Longer than the gap in a double tap, and shorter than it takes to read a question. */
const PAUSE_MS = 500;
const STEP_PX = 16;
const MAX_SHIFT_PX = 320;

/** Moves a row down until none of its buttons is where the last tap was. A centred dialog gives half of each step back. */
function moveClear(row: HTMLElement): void {
  const isInTheWay = (): boolean => [...row.querySelectorAll("button, a")].some(isUnderFinger);
  for (let shift = 0; shift <= MAX_SHIFT_PX; shift += STEP_PX) {
    row.style.marginTop = `${shift}px`;
    if (!isInTheWay()) return;
  }
}

function useClearOfFinger(isReady: boolean): RefObject<HTMLFieldSetElement | null> {
  const row = useRef<HTMLFieldSetElement>(null);
  useLayoutEffect(() => {
    // A dialog has no place on the screen until just before it is painted.
    const frame = requestAnimationFrame(() => isReady && row.current && moveClear(row.current));
    return () => cancelAnimationFrame(frame);
  }, [isReady]);
  return row;
}

interface ConfirmRowProps {
  /** False while there is more to be read first. */
  isReady?: boolean;
  children: ReactNode;
}

/** Buttons that discard something. They never appear under the finger, and do nothing for their first moment. */
export function ConfirmRow({ isReady = true, children }: ConfirmRowProps): ReactNode {
  const [hasPaused, setPaused] = useState(false);
  useEffect(() => {
    if (!isReady) return;
    const timer = setTimeout(() => setPaused(true), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [isReady]);
  return (
    <fieldset ref={useClearOfFinger(isReady)} className="row" role="none" disabled={!hasPaused}>
      {children}
    </fieldset>
  );
}
