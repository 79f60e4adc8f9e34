import { Check, type LucideIcon } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";

const SHOWN_MS = 3500;
const READING_MS_A_LETTER = 70;
const toasts = new EventTarget();

interface Toast {
  text: string;
  Icon: LucideIcon;
}

/** Confirms that something was done; or, with another icon, says what became of it. */
export function toast(text: string, Icon: LucideIcon = Check): void {
  toasts.dispatchEvent(new CustomEvent("toast", { detail: { text, Icon } }));
}

export function Toaster(): ReactNode {
  const [shown, setShown] = useState<Toast>();
  useEffect(() => {
    let timer: number | undefined;
    function show(event: Event): void {
      const { detail } = event as CustomEvent<Toast>;
      setShown(detail);
      clearTimeout(timer);
      timer = window.setTimeout(
        () => setShown(undefined),
        Math.max(SHOWN_MS, detail.text.length * READING_MS_A_LETTER),
      );
    }
    toasts.addEventListener("toast", show);
    return () => toasts.removeEventListener("toast", show);
  }, []);
  return (
    <div className="toaster" role="status">
      {shown && (
        <p>
          <shown.Icon /> {shown.text}
        </p>
      )}
    </div>
  );
}
