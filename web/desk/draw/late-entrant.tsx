import { UserRoundPlus } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useRead } from "../../api/reads.ts";
import { useEntries } from "../../competition/entrants.tsx";
import type { Stage } from "../../competition/stages.tsx";
import { FormButton } from "../../kit/dialog.tsx";
import { type Option, Select } from "../../kit/fields.tsx";
import { Notice } from "../../kit/surfaces.tsx";
import { toast } from "../../kit/toast.tsx";
import { divisionQuery, inDivision } from "../entries/divisions.tsx";
import { asOptions, usePlayers } from "./field.ts";

const NAMES_SHOWN = 5;

const EFFECTS: Partial<Record<Stage["format"], string>> = {
  league: "They take empty corners of matches to come. If there are none, everybody gets another match.",
  "round-robin": "They meet everybody in their group. Matches that have been played stay as they are.",
};

function effectOf({ format, type }: Stage): string {
  const usual =
    type === "league"
      ? "They meet whoever has the bye in the round being played, or else are paired from the next."
      : "They take a bye that is still free. With none, a draw that has not begun is made again.";
  return EFFECTS[format] ?? usual;
}

function isIn({ seeds, unplaced = [] }: Stage, code: string): boolean {
  return seeds.includes(code) && !unplaced.includes(code);
}

export function LateEntrant({ stage }: { stage: Stage }): ReactNode {
  const outside = usePlayers(stage.division).filter(({ code }) => !isIn(stage, code));
  const drawn = new Set(useRead("GET /stages").stages.flatMap(({ seeds }) => seeds));
  // Those who are missing from a later stage did not qualify, or have yet to.
  const isCut = stage.from !== null && outside.every(({ code }) => drawn.has(code));
  if (outside.length === 0 || stage.format === "custom" || isCut) return null;
  const groups = stage.format === "round-robin" ? stage.bracket_names : [];
  return (
    <FormButton
      icon={UserRoundPlus}
      label="Add a late entrant"
      title={`Add a late entrant to ${stage.name}`}
      submit="Add"
      onSubmit={async (send, fields) => {
        const { notices = [] } = await send("POST /stages/{stage}/entrants", {
          params: { stage: stage.id },
          body: { code: fields.required("code"), group: fields.text("group") },
        });
        toast(notices.join(" "));
      }}
    >
      <Select label="Entrant" name="code" options={asOptions(outside)} />
      {groups.length > 1 && (
        <Select
          label="Group"
          name="group"
          options={[["", "The smallest"], ...groups.map((name): Option => [name, name])]}
        />
      )}
      <p className="hint">{effectOf(stage)}</p>
    </FormButton>
  );
}

/** Says who has been accepted into a division since its draw was made, and so has nobody to play. */
export function Undrawn({ division }: { division: string | undefined }): ReactNode {
  const stages = inDivision(useRead("GET /stages").stages, division);
  const left = inDivision(useEntries().values(), division).filter(
    ({ code, status }) => status === "accepted" && !stages.some((stage) => isIn(stage, code)),
  );
  if (stages.length === 0 || left.length === 0) return null;
  const names = left.slice(0, NAMES_SHOWN).map(({ name }) => name);
  const others = left.length > names.length ? ` and ${left.length - names.length} more` : "";
  return (
    <Notice tone="warn">
      <p>
        {`${names.join(", ")}${others} ${left.length > 1 ? "are" : "is"} in no draw yet. `}
        Choose “Add a late entrant” on a stage in the <Link href={`/desk/draw${divisionQuery(division)}`}>Draw</Link>.
      </p>
    </Notice>
  );
}
