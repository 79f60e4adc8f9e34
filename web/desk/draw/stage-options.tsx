import type { ReactNode } from "react";
import type { Entry } from "../../competition/entrants.tsx";
import type { Stage } from "../../competition/stages.tsx";
import { Check, Field } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import { FormatChoice } from "../../points/format-fields.tsx";
import { Fold } from "./fold.tsx";
import { FORMATS, type FormatName, type NewStage } from "./formats.tsx";
import { readSeeding, SeedingChoice, SeedingOptions } from "./seeding.tsx";
import { readSettings, Settings } from "./settings.tsx";
import { readTableOptions, TableOptions } from "./table-options.tsx";
import { readTieFormat, TieFormatChoice } from "./tie-format.tsx";

interface StageOptionsProps {
  format: FormatName;
  players: readonly Entry[];
  /** False where the stage before decides the seeds. */
  isSeeded: boolean;
  /** The stage, if it has been made. */
  stage?: Stage;
}

const WITHOUT_TIES: readonly FormatName[] = ["league", "automatic", "rolling"];

/** Everything about a stage but its format and who plays. */
export function StageOptions({ format, players, isSeeded, stage }: StageOptionsProps): ReactNode {
  const { settings, rare = [], hasTable } = FORMATS[format];
  return (
    <>
      <div className="fields">
        <Field label="Name" name="name" placeholder="Optional" defaultValue={stage?.name} required={Boolean(stage)} />
        {isSeeded && <SeedingChoice players={players} given={stage?.seeding} />}
        <Settings names={settings} stage={stage} />
      </div>
      {hasTable && (
        <Fold title="Points and tie-breaks">
          <TableOptions format={format} stage={stage} />
        </Fold>
      )}
      {format !== "rolling" && (
        <Fold title="Scoring, sets and team ties">
          <div className="fields">
            <FormatChoice code={stage?.match_format ?? undefined} none="Plain scores" />
            {!WITHOUT_TIES.includes(format) && <TieFormatChoice given={stage?.tie_format} />}
            <Settings names={["point_cap", "serve_rule", "lowest_wins"]} stage={stage} />
          </div>
        </Fold>
      )}
      {isSeeded && <SeedingOptions format={format} players={players} given={stage?.seeding} />}
      <Fold title="More options">
        <div className="fields">
          <Settings names={rare} stage={stage} />
          <Check
            label="A side event, with no title"
            name="side_event"
            defaultChecked={stage?.decides_title === false}
          />
        </div>
      </Fold>
    </>
  );
}

export function readStageOptions(fields: Fields): Omit<NewStage, "format"> {
  return {
    ...readSettings(fields),
    ...readTableOptions(fields),
    name: fields.text("name"),
    seeding: readSeeding(fields),
    match_format: fields.text("match_format"),
    tie_format: readTieFormat(fields),
    decides_title: fields.checked("side_event") ? false : undefined,
  };
}
