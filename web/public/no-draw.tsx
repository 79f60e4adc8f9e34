import { Network } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useMay } from "../competition/competition.ts";
import { Empty } from "../kit/surfaces.tsx";

export function NoDraw(): ReactNode {
  return (
    <Empty icon={Network} title="No draw yet" hint="Matches appear here by themselves once the draw has been made.">
      <Link className="button primary" href="/desk">
        {useMay()("admin") ? "Set up the competition" : "Organising? Open the desk"}
      </Link>
    </Empty>
  );
}
