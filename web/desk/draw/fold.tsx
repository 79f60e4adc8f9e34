import type { ReactNode } from "react";

/** Options that few need. It opens by itself to show one that the browser will not accept. */
export function Fold({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <details onInvalidCapture={({ currentTarget }) => currentTarget.setAttribute("open", "")}>
      <summary>{title}</summary>
      <div className="stack">{children}</div>
    </details>
  );
}
