import "../public/public.css";
import { Trophy } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useRead } from "../api/reads.ts";
import { Entrant } from "../competition/entrants.tsx";
import type { Stage } from "../competition/stages.tsx";

function Champion({ stage }: { stage: Stage }): ReactNode {
  const [first, second] = useRead("GET /standings", { query: { stage: stage.id } }).standings;
  if (!first || second?.place === 1) return null;
  return (
    <div className="winners tone-warn">
      <Trophy />
      <div>
        <p>
          Champion of <Link href={`/bracket?stage=${stage.slug}`}>{stage.name}</Link>
        </p>
        <Entrant code={first.code} linked />
      </div>
    </div>
  );
}

/** Of each finished stage that leads to no other, whether votes or the organiser decided it. */
export function Champions(): ReactNode {
  const { stages } = useRead("GET /stages");
  return stages
    .filter(({ id, finished, matches }) => finished && matches > 0 && !stages.some(({ from }) => from === id))
    .map((stage) => <Champion key={stage.id} stage={stage} />);
}
