import { Ruler } from "lucide-react";
import type { ReactNode } from "react";
import type { Stage } from "../../competition/stages.tsx";
import { FormButton } from "../../kit/dialog.tsx";
import { Field, type Option, Select } from "../../kit/fields.tsx";
import { toast } from "../../kit/toast.tsx";
import { announce } from "./announce.ts";
import { useStageMatches } from "./field.ts";

const ROUND = "round ";

function Choices({ stage }: { stage: Stage }): ReactNode {
  const open = useStageMatches(stage).filter(
    ({ parent, tie, status }) => !parent && !tie && ["waiting", "ready"].includes(status),
  );
  const rounds = [...new Set(open.map(({ round }) => round))];
  const options = rounds.flatMap((round): Option[] => {
    const own = open.filter((match) => match.round === round);
    const each = own.map(
      ({ id, display_name, best_of = 1 }): Option => [id, `${display_name}, now best of ${best_of}`],
    );
    return own.length > 1 ? [[ROUND + round, `All of round ${round}`], ...each] : each;
  });
  return (
    <>
      <Select
        label="Round or match"
        name="which"
        options={options}
        required
        hint="Only what has not begun can change."
      />
      <Field label="Best of" name="best_of" type="number" min={1} max={15} required hint="1 is a single match." />
    </>
  );
}

/** Whether a stage's matches can be played as series. */
export function hasSeries({ format, per_match = 2, advancement, tie_format }: Stage): boolean {
  return format !== "league" && format !== "rolling" && advancement !== "srcomp" && per_match === 2 && !tie_format;
}

export function SeriesLength({ stage }: { stage: Stage }): ReactNode {
  if (stage.finished || !hasSeries(stage)) return null;
  return (
    <FormButton
      icon={Ruler}
      label="Best of"
      title={`Change the length of matches in ${stage.name}`}
      submit="Change"
      onSubmit={(send, fields) => {
        const [which, body] = [fields.required("which"), { best_of: fields.number("best_of") ?? 1 }];
        if (!which.startsWith(ROUND))
          return send("PATCH /matches/{id}", { params: { id: which }, body }).then(() => toast("Changed"));
        const params = { stage: stage.id, round: Number(which.slice(ROUND.length)) };
        return announce("Changed", send("PATCH /stages/{stage}/rounds/{round}", { params, body }));
      }}
    >
      <Choices stage={stage} />
    </FormButton>
  );
}
