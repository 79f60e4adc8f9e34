import type { ReactNode } from "react";

const SCALES = [1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.42, 0.35, 0];
const LINES = [6, 5, 4, 3, 2, 1];

function fit(box: HTMLElement, text: HTMLElement): void {
  const fits = (): boolean => text.offsetHeight <= box.clientHeight && text.scrollWidth <= box.clientWidth;
  const fitsWith = (name: string, value: number): boolean => {
    text.style.setProperty(name, String(value));
    return fits();
  };
  text.toggleAttribute("data-cut", false);
  if (SCALES.some((scale) => fitsWith("--scale", scale))) return;
  text.toggleAttribute("data-cut", true);
  LINES.some((lines) => fitsWith("--lines", lines));
}

function keepFitted(box: HTMLElement | null): (() => void) | undefined {
  if (!box) return undefined;
  const refit = (): void => fit(box, box.firstElementChild as HTMLElement);
  const [sizes, words] = [new ResizeObserver(refit), new MutationObserver(refit)];
  sizes.observe(box);
  words.observe(box, { subtree: true, childList: true, characterData: true });
  document.fonts.addEventListener("loadingdone", refit);
  return () => {
    sizes.disconnect();
    words.disconnect();
    document.fonts.removeEventListener("loadingdone", refit);
  };
}

/**
 * Text that takes the room it is given, whatever its length. It wraps between words, then shrinks to the least size
 * that a hall can read, and only then has a name cut short.
 */
export function Fitted({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="fitted" ref={keepFitted}>
      <div>{children}</div>
    </div>
  );
}
