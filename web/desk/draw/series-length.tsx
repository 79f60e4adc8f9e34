import { Ruler } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "../../api/reads.ts";
import type { Stage } from "../../competition/stages.tsx";
import { FormButton } from "../../kit/dialog.tsx";
import { Field, type Option, Select } from "../../kit/fields.tsx";

const ROUND = "round ";

function Choices({ stage }: { stage: Stage }): ReactNode {
  const { matches } = useRead("GET /matches", { query: { stage: stage.id } });
  const open = matches.filter(({ parent, tie, status }) => !parent && !tie && ["waiting", "ready"].includes(status));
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

/** For a stage of two a match. */
export function SeriesLength({ stage }: { stage: Stage }): ReactNode {
  const { format, per_match = 2, advancement, tie_format, finished } = stage;
  const isSingleOnly = format === "league" || format === "rolling" || advancement === "srcomp" || per_match > 2;
  if (finished || tie_format || isSingleOnly) return null;
  return (
    <FormButton
      icon={Ruler}
      label="Best of"
      title={`Change the length of matches in ${stage.name}`}
      submit="Change"
      done="Changed"
      onSubmit={(send, fields) => {
        const [which, body] = [fields.required("which"), { best_of: fields.number("best_of") ?? 1 }];
        if (!which.startsWith(ROUND)) return send("PATCH /matches/{id}", { params: { id: which }, body });
        const params = { stage: stage.id, round: Number(which.slice(ROUND.length)) };
        return send("PATCH /stages/{stage}/rounds/{round}", { params, body });
      }}
    >
      <Choices stage={stage} />
    </FormButton>
  );
}
