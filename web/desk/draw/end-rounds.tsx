import { Flag } from "lucide-react";
import type { ReactNode } from "react";
import type { Stage } from "../../competition/stages.tsx";
import { FormButton } from "../../kit/dialog.tsx";

/** Says that the round just paired is a stage's last, or that it is not after all. */
export function EndRounds({ stage, last }: { stage: Stage; last: number }): ReactNode {
  const params = { stage: stage.id };
  const isLast = last === stage.rounds || (stage.finished && stage.open_ended);
  if (last === 0) return null;
  const label = isLast ? "Allow another round" : `End after round ${last}`;
  return (
    <FormButton
      icon={Flag}
      label={label}
      title={label}
      submit={isLast ? "Allow it" : "Make it the last round"}
      done="Saved"
      onSubmit={(send) => send("PATCH /stages/{stage}", { params, body: { rounds: isLast ? last + 1 : last } })}
    >
      <p>
        {isLast
          ? `${stage.name} will have no winner, and send nobody on, until round ${last + 1} has been played.`
          : `Once round ${last} has all its results, the standings of ${stage.name} are final.`}
      </p>
    </FormButton>
  );
}
