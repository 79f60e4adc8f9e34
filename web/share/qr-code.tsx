import encodeQR from "qr";
import type { ReactNode } from "react";

/** The margin that a camera needs, in modules. */
const QUIET_ZONE = 4;

/** Black on white in either theme, since not every camera reads the reverse. */
export function QrCode({ label, text }: { label: string; text: string }): ReactNode {
  const rows = encodeQR(text, "raw", { border: QUIET_ZONE });
  const squares = rows.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : [])));
  return (
    <svg className="qr-code" role="img" aria-label={label} viewBox={`0 0 ${rows.length} ${rows.length}`}>
      <rect width="100%" height="100%" fill="white" />
      <path d={squares.join("")} fill="black" shapeRendering="crispEdges" />
    </svg>
  );
}
