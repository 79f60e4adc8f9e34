import { WifiOff } from "lucide-react";
import type { ReactNode } from "react";
import { useLink } from "../api/live.ts";
import { Badge } from "../kit/surfaces.tsx";

/** Speaks up when what is on show may not be the truth. */
export function LinkStatus(): ReactNode {
  const { lost, rehearsal } = useLink();
  return (
    <div className="link-status" role="status">
      {rehearsal && <Badge tone="accent">Rehearsal</Badge>}
      {lost && (
        <Badge tone="warn">
          <WifiOff /> <span className="wide-only">Reconnecting…</span>
        </Badge>
      )}
    </div>
  );
}
