import { Flag } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "../../api/reads.ts";
import type { Stage } from "../../competition/stages.tsx";
import { FormButton } from "../../kit/dialog.tsx";

/** Says that the round just paired is a stage's last, or that it is not after all. */
export function EndRounds({ stage }: { stage: Stage }): ReactNode {
  const params = { stage: stage.id };
  const last = useRead("GET /stages/{stage}/rounds", { params }).rounds.at(-1)?.round ?? 0;
  const isLast = last === stage.rounds;
  if (last === 0 || (stage.finished && !isLast)) return null;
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
