import "./results.css";
import type { ReactNode } from "react";
import { useReadIfAny } from "../../api/reads.ts";
import type { Match } from "../../competition/matches.ts";
import { FormButton } from "../../kit/dialog.tsx";
import { ResultForm } from "./result-form.tsx";

export function ResultEntry({ match, onDone }: { match: Match; onDone(): void }): ReactNode {
  const params = { id: match.id };
  const result = useReadIfAny("GET /matches/{id}/result", { params });
  const clear = result && (
    <FormButton
      label="Clear result"
      title={`Clear the result of ${match.display_name}`}
      submit="Clear result"
      done="Cleared"
      danger
      onDone={onDone}
      onSubmit={(send) => send("DELETE /matches/{id}/result", { params })}
    >
      <p>The match goes back to being unplayed. The audit trail keeps the old result.</p>
    </FormButton>
  );
  return <ResultForm {...{ match, result, onDone }} actions={clear} />;
}
