import { Copy } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { toast } from "./toast.tsx";

/** Text to take elsewhere. The clipboard's own API exists only on HTTPS; the older command works everywhere. */
export function Copyable({ label, text }: { label: string; text: string }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  function copy(): void {
    input.current?.select();
    if (document.execCommand("copy")) toast("Copied");
  }
  return (
    <div className="copyable">
      <input ref={input} readOnly aria-label={label} value={text} onFocus={({ target }) => target.select()} />
      <button type="button" className="button" onClick={copy}>
        <Copy /> Copy
      </button>
    </div>
  );
}
