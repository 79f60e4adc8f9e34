import { Shuffle, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "../../api/reads.ts";
import { useEntryOptions } from "../../competition/entrants.tsx";
import type { Stage } from "../../competition/stages.tsx";
import { FormButton } from "../../kit/dialog.tsx";
import { Checks } from "../../kit/fields.tsx";

/** For formats that are paired as they go. */
export function RoundButtons({ stage }: { stage: Stage }): ReactNode {
  const params = { stage: stage.id };
  const last = useRead("GET /stages/{stage}/rounds", { params }).rounds.at(-1)?.round ?? 0;
  const teams = useEntryOptions().filter(([code]) => stage.seeds.includes(code));
  return (
    <>
      {last !== stage.rounds && (
        <FormButton
          icon={Shuffle}
          label={`Pair round ${last + 1}`}
          title={`Pair round ${last + 1}`}
          submit="Pair"
          done="Paired"
          onSubmit={(send, fields) =>
            send("POST /stages/{stage}/rounds", { params, body: { absent: fields.all("absent") } })
          }
        >
          <Checks label="Anybody sitting this round out" name="absent" options={teams} />
        </FormButton>
      )}
      {last > 1 && (
        <FormButton
          icon={Undo2}
          label={`Undo round ${last}`}
          title={`Undo round ${last}`}
          submit="Undo the round"
          danger
          listsLosses
          onSubmit={(send) => send("DELETE /stages/{stage}/rounds/{round}", { params: { ...params, round: last } })}
        >
          <p>Its matches are removed, so that it can be paired again.</p>
        </FormButton>
      )}
    </>
  );
}
