import { CalendarPlus } from "lucide-react";
import type { ReactNode } from "react";
import type { Stage } from "../../competition/stages.tsx";
import { FormButton } from "../../kit/dialog.tsx";
import { Field, NUMBER } from "../../kit/fields.tsx";
import { toast } from "../../kit/toast.tsx";
import { count } from "../../kit/words.ts";
import { Fold } from "./fold.tsx";
import { readSettings, Settings } from "./settings.tsx";

export function ExtendLeague({ stage }: { stage: Stage }): ReactNode {
  if (stage.format !== "league") return null;
  return (
    <FormButton
      icon={CalendarPlus}
      label="Extend the league"
      title={`Extend ${stage.name}`}
      submit="Add the matches"
      onSubmit={async (send, fields) => {
        const { appearances, rest, slots, plan } = readSettings(fields);
        const body = plan ? { plan } : { appearances, rest, slots };
        const { matches } = await send("POST /stages/{stage}/extension", { params: { stage: stage.id }, body });
        toast(`Added ${count(matches - stage.matches, "match", "matches")}`);
      }}
    >
      <Field
        label="More matches for each team"
        name="appearances"
        {...NUMBER}
        min={1}
        defaultValue={1}
        placeholder="As many as fit"
        hint="They go at the end, and take in any late entries. Those already planned stay as they are."
      />
      <Fold title="Rest, or a plan of your own">
        <Settings names={["rest", "slots", "plan"]} />
        <p className="hint">A plan is used in place of the numbers above.</p>
      </Fold>
    </FormButton>
  );
}
