import "./results.css";
import { type ReactNode, useState } from "react";
import { useReadIfAny } from "../../api/reads.ts";
import type { Match } from "../../competition/matches.ts";
import { FormButton } from "../../kit/dialog.tsx";
import { SheetForm } from "../sheets/sheet-form.tsx";
import { ResultForm } from "./result-form.tsx";

export function ResultEntry({ match, onDone }: { match: Match; onDone(): void }): ReactNode {
  const params = { id: match.id };
  const result = useReadIfAny("GET /matches/{id}/result", { params });
  const state = useReadIfAny("GET /matches/{id}/sheet", { params });
  // A result that did not come from a sheet is corrected as it was entered.
  const [isPlain, setPlain] = useState(result !== undefined && !state?.recorded && !state?.mine);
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
      {match.match_format && <p>If the result came from the umpire's pad, its points are cleared too.</p>}
    </FormButton>
  );
  const actions = (
    <>
      {clear}
      {state && (
        <button type="button" className="button" onClick={() => setPlain(!isPlain)}>
          {isPlain ? "Use the score sheet" : "Enter without the sheet"}
        </button>
      )}
    </>
  );
  if (state && !isPlain) return <SheetForm {...{ match, state, actions, onDone }} />;
  // A match that is merely under way has nothing to correct, and what is typed for it is meant as its end.
  const isUnscored = result?.outcome === "in_progress" && !result.scores;
  return <ResultForm {...{ match, actions, onDone }} result={isUnscored ? undefined : result} />;
}
