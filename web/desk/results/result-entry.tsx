import "./results.css";
import { type ReactNode, useState } from "react";
import type { Schemas } from "../../api/client.ts";
import { useReadIfAny } from "../../api/reads.ts";
import { useMatchNames } from "../../competition/match-names.ts";
import { codesIn, type Match } from "../../competition/matches.ts";
import { FormButton } from "../../kit/dialog.tsx";
import { Notice } from "../../kit/surfaces.tsx";
import { type Item, isLate, takeBack } from "../../outbox/items.ts";
import { whereItWaits } from "../../outbox/notices.tsx";
import { useDraft, useLane } from "../../outbox/official.ts";
import { SheetForm } from "../sheets/sheet-form.tsx";
import { ResultForm } from "./result-form.tsx";
import { resultLane, resultTitle } from "./result-item.ts";

interface ResultEntryProps {
  match: Match;
  /** The one declared for its stage, if any. */
  sheet: Schemas["ScoreSheet"] | undefined;
  onDone(): void;
}

function blankSheet(match: Match, sheet: Schemas["ScoreSheet"]): Schemas["MatchSheet"] {
  const nothing = { mine: null, recorded: null, scores: null, officials: [], differences: [] };
  return { status: "blank", sheet, codes: codesIn(match), ...nothing };
}

function Waiting({ item }: { item: Item }): ReactNode {
  return (
    <Notice tone="warn">
      <p>
        <b>Not saved yet{item.detail && `: ${item.detail}`}.</b> {whereItWaits(item)}
      </p>
      <div className="row">
        <button type="button" className="button" onClick={() => takeBack(item)}>
          Change it
        </button>
      </div>
    </Notice>
  );
}

export function ResultEntry(props: ResultEntryProps): ReactNode {
  const [item] = useLane(resultLane(props.match));
  return item && !item.refusal && isLate(item) ? <Waiting item={item} /> : <Entry {...props} />;
}

function Entry({ match, sheet, onDone }: ResultEntryProps): ReactNode {
  const { fullNameOf } = useMatchNames();
  const params = { id: match.id };
  // A match that has not been played has nothing to load into its form, so that opens without the server.
  const unplayed = { orOffline: match.status === "ready" };
  const result = useReadIfAny("GET /matches/{id}/result", { params }, unplayed);
  const state = useReadIfAny("GET /matches/{id}/sheet", { params }, unplayed) ?? (sheet && blankSheet(match, sheet));
  const [typedPlain] = useDraft(`result:${match.id}`, resultTitle(match));
  const [typedSheet] = useDraft(`sheet:${match.id}`, resultTitle(match));
  // What was typed is offered again, and a result that did not come from a sheet is corrected as it was entered.
  const wasPlain = typedPlain !== undefined || (result !== undefined && !state?.recorded && !state?.mine);
  const [isPlain, setPlain] = useState(wasPlain && typedSheet === undefined);
  const clear = result && (
    <FormButton
      label="Clear result"
      title={`Clear the result of ${fullNameOf(match)}`}
      submit="Clear result"
      done="Cleared"
      danger
      listsLosses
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
