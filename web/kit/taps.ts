/** How far from where it last came down a finger may land again. */
const FINGER_PX = 24;

let last: { x: number; y: number; dialog: Element | null } | undefined;

/** The second half of a double tap is meant for what the first half hit, not for a dialog that has since come or gone. */
function onClick(event: MouseEvent): void {
  // A click that a key or a label makes has no place of its own.
  if (event.detail === 0 || !(event.target instanceof Element)) return;
  const dialog = event.target.closest("dialog");
  if (event.detail > 1 && last && last.dialog !== dialog) {
    event.preventDefault();
    event.stopPropagation();
  } else last = { x: event.clientX, y: event.clientY, dialog };
}

export function followTaps(): void {
  document.addEventListener("click", onClick, { capture: true });
}

export function isUnderFinger(element: Element): boolean {
  if (!last) return false;
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const { x, y } = last;
  return x > left - FINGER_PX && x < right + FINGER_PX && y > top - FINGER_PX && y < bottom + FINGER_PX;
}
