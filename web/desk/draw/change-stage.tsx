import { Dices, Settings2, Users } from "lucide-react";
import { type ReactNode, useState } from "react";
import { type Body, randomKey } from "../../api/client.ts";
import { useRead } from "../../api/reads.ts";
import type { Stage } from "../../competition/stages.tsx";
import { FormButton } from "../../kit/dialog.tsx";
import { announce } from "./announce.ts";
import { useChanges } from "./changes.tsx";
import { usePlayers } from "./field.ts";
import { FORMATS } from "./formats.tsx";
import { CHOSEN, Intake, readIntake } from "./intake.tsx";
import { readStageOptions, StageOptions } from "./stage-options.tsx";

function effectOn({ format }: Stage): string {
  return FORMATS[format].matches === "drawn"
    ? "A change to the draw makes it again. You are asked before any result is lost."
    : "Matches that are already paired keep their teams.";
}

export function ChangeStage({ stage }: { stage: Stage }): ReactNode {
  const players = usePlayers(stage.division);
  const [marker, changesIn] = useChanges(readStageOptions);
  return (
    <FormButton
      icon={Settings2}
      label="Settings"
      title={`Change ${stage.name}`}
      submit="Save"
      onSubmit={(send, fields) => {
        const body = changesIn(fields) as Body<"PATCH /stages/{stage}">;
        return announce("Saved", send("PATCH /stages/{stage}", { params: { stage: stage.id }, body }));
      }}
    >
      <StageOptions format={stage.format} players={players} isSeeded={stage.from === null} stage={stage} />
      <p className="hint">{effectOn(stage)}</p>
      {marker}
    </FormButton>
  );
}

function IntakeOf({ stage, earlier }: { stage: Stage; earlier: readonly Stage[] }): ReactNode {
  const [who, setWho] = useState(stage.from ?? CHOSEN);
  return <Intake {...{ stage, earlier, who }} players={usePlayers(stage.division)} onChange={setWho} />;
}

/** Those who stay keep their order, and newcomers follow. */
function lineOf({ seeds }: Stage, code: string): number {
  return seeds.includes(code) ? seeds.indexOf(code) : seeds.length;
}

export function ChangeIntake({ stage }: { stage: Stage }): ReactNode {
  const { stages } = useRead("GET /stages");
  const position = stages.findIndex(({ id }) => id === stage.id);
  const earlier = stages.slice(0, position).filter(({ division }) => division === stage.division);
  const [marker, changesIn] = useChanges((fields) => ({ intake: readIntake(fields, earlier) }));
  return (
    <FormButton
      icon={Users}
      label="Change who plays"
      title={`Change who plays in ${stage.name}`}
      submit="Save"
      onSubmit={(send, fields) => {
        const intake = changesIn(fields).intake ?? {};
        if (!stage.seeding) intake.entries?.sort((a, b) => lineOf(stage, a) - lineOf(stage, b));
        // With no filter to pass, every accepted entry plays.
        const body = (intake.from ?? intake.entries) ? intake : { where: [] };
        return announce("Saved", send("PATCH /stages/{stage}", { params: { stage: stage.id }, body }));
      }}
    >
      <IntakeOf stage={stage} earlier={earlier} />
      {marker}
      <p className="hint">{effectOn(stage)}</p>
    </FormButton>
  );
}

/** For a draw that was made wholly or partly by lot. */
export function Redraw({ stage }: { stage: Stage }): ReactNode {
  const { id, name, format, seeded, seeds, played } = stage;
  if (FORMATS[format].matches !== "drawn" || played > 0 || (seeded ?? Infinity) >= seeds.length - 1) return null;
  return (
    <FormButton
      icon={Dices}
      label="Draw again"
      title={`Draw ${name} again`}
      submit="Draw new lots"
      onSubmit={(send) =>
        announce(
          "Drawn again",
          send("PATCH /stages/{stage}", { params: { stage: id }, body: { random_seed: randomKey() } }),
        )
      }
    >
      <p>New lots replace the present draw, and any lines that you have changed by hand.</p>
    </FormButton>
  );
}
