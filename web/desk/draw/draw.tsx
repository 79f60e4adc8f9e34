import { Plus, Users } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { useRead } from "../../api/reads.ts";
import { useEntries } from "../../competition/entrants.tsx";
import { Empty, Page, Section } from "../../kit/surfaces.tsx";
import { FirstDraw } from "../../presets/preset-draw.tsx";
import { divisionQuery, inDivision, useDivisionChoice } from "../entries/divisions.tsx";
import { Undrawn } from "./late-entrant.tsx";
import { NewStageForm } from "./new-stage.tsx";
import { StageCard } from "./stage-card.tsx";

export function Draw(): ReactNode {
  const [division, divisionPicker] = useDivisionChoice();
  const stages = inDivision(useRead("GET /stages").stages, division);
  const entries = inDivision(useEntries().values(), division);
  const [isAdding, setAdding] = useState(false);
  const form = <NewStageForm key={division} division={division} earlier={stages} />;

  if (stages.length === 0) {
    return (
      <Page title="Draw" hint="Nothing is stored until you make the draw." actions={divisionPicker}>
        {entries.length > 1 ? (
          <FirstDraw division={division}>{form}</FirstDraw>
        ) : (
          <Empty icon={Users} title="Add the entries first" hint="A draw needs at least two.">
            <Link className="button primary" href={`/desk/entries${divisionQuery(division)}`}>
              Add entries
            </Link>
          </Empty>
        )}
      </Page>
    );
  }
  return (
    <Page title="Draw" actions={divisionPicker}>
      <Undrawn division={division} />
      <ol className="stack">
        {stages.map((stage) => (
          <StageCard key={stage.id} stage={stage} />
        ))}
      </ol>
      {isAdding ? (
        <Section title="Next stage">{form}</Section>
      ) : (
        <button type="button" className="button more" onClick={() => setAdding(true)}>
          <Plus /> Add a stage
        </button>
      )}
    </Page>
  );
}
