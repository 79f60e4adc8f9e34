import { Network } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useMay } from "../competition/competition.ts";
import { useMatches } from "../competition/matches.ts";
import { Empty } from "../kit/surfaces.tsx";

export function NoDraw(): ReactNode {
  const may = useMay();
  if (useMatches().length > 0) {
    return (
      <Empty icon={Network} title="No bracket or table" hint="The matches here belong to no stage.">
        <Link className="button" href="/schedule">
          See the schedule
        </Link>
      </Empty>
    );
  }
  return (
    <Empty icon={Network} title="No draw yet" hint="Matches appear here by themselves once the draw has been made.">
      <Link className="button primary" href="/desk">
        {may("admin") ? "Set up the competition" : "Organising? Open the desk"}
      </Link>
    </Empty>
  );
}
