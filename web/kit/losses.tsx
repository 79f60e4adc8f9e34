import type { ReactNode } from "react";
import type { Outlook } from "../api/losses.ts";

/** Everything that a write would discard. */
export function Losses({ outlook, lead = "This will go:" }: { outlook: Outlook; lead?: string }): ReactNode {
  const { isKnown, losses } = outlook;
  if (!isKnown) return <p role="status">Finding out what would go…</p>;
  if (!losses) return <p>The server did not say what would go with it.</p>;
  if (losses.length === 0) return null;
  return (
    <div className="losses">
      <p>{lead}</p>
      <ul aria-label="What will go">
        {losses.map(({ kind, summary }) => (
          <li key={kind}>{summary}</li>
        ))}
      </ul>
    </div>
  );
}
