import { Check } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";

const SHOWN_MS = 3500;
const toasts = new EventTarget();

/** Confirms that something was done. */
export function toast(text: string): void {
  toasts.dispatchEvent(new CustomEvent("toast", { detail: text }));
}

export function Toaster(): ReactNode {
  const [text, setText] = useState<string>();
  useEffect(() => {
    let timer: number | undefined;
    function show(event: Event): void {
      setText((event as CustomEvent<string>).detail);
      clearTimeout(timer);
      timer = window.setTimeout(() => setText(undefined), SHOWN_MS);
    }
    toasts.addEventListener("toast", show);
    return () => toasts.removeEventListener("toast", show);
  }, []);
  return (
    <div className="toaster" role="status">
      {text && (
        <p>
          <Check /> {text}
        </p>
      )}
    </div>
  );
}
