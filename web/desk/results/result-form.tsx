import { type ReactNode, useState } from "react";
import type { Schemas } from "../../api/client.ts";
import { refresh } from "../../api/reads.ts";
import type { Send } from "../../api/writes.ts";
import { Entrant, useEntries } from "../../competition/entrants.tsx";
import { codesIn, type Match } from "../../competition/matches.ts";
import { OUTCOME_NAMES } from "../../competition/outcomes.ts";
import { useVenue } from "../../competition/venue.ts";
import { Check, Field, NUMBER, Select } from "../../kit/fields.tsx";
import { Form } from "../../kit/form.tsx";
import { Notice, Swatch } from "../../kit/surfaces.tsx";
import { toast } from "../../kit/toast.tsx";
import { PaperCode } from "./paper-code.tsx";
import { type ScoreDraft, useScoreDraft } from "./score-draft.tsx";
import { hasParticulars, leadersIn, resultFrom, summaryOf, type TypedResult, typedFrom } from "./typed-result.ts";

type Part = Pick<ScoreDraft<TypedResult>, "typed" | "type"> & { match: Match };

function useNames(match: Match): [code: string, name: string][] {
  const entries = useEntries();
  return codesIn(match).map((code) => [code, entries.get(code)?.name ?? code]);
}

/** The scores come first in the document, so that Tab goes from one straight to the next. */
function Scores({ match, typed, type }: Part): ReactNode {
  const names = useNames(match);
  const { cornerColour } = useVenue();
  const leaders = leadersIn(typed, codesIn(match), match);
  const winner = typed.winner || (leaders.length === 1 && !typed.sets ? leaders[0] : "");
  return (
    <div className="scores">
      <div>
        <p className="hint">Score</p>
        {names.map(([code, name], index) => (
          <input
            key={code}
            {...NUMBER}
            step="any"
            aria-label={`Score of ${name}`}
            // biome-ignore lint/a11y/noAutofocus: the dialog was opened in order to type here
            autoFocus={index === 0}
            value={typed.scores[code] ?? ""}
            onChange={({ target }) =>
              type({ scores: { ...typed.scores, [code]: target.value }, winner: typed.outcome ? typed.winner : "" })
            }
          />
        ))}
      </div>
      <fieldset aria-label="Winner">
        <p className="hint">Winner (scores are optional)</p>
        {names.map(([code]) => (
          <label key={code}>
            <input type="radio" name="winner" checked={winner === code} onChange={() => type({ winner: code })} />
            <Swatch colour={cornerColour(match, match.teams.indexOf(code))} />
            <Entrant code={code} />
            <PaperCode {...{ match, code }} />
          </label>
        ))}
      </fieldset>
    </div>
  );
}

function SideScores({ match: { sides = [] }, typed, type }: Part): ReactNode {
  return (
    <div className="fields">
      {sides.map(({ name, teams }) => (
        <Field
          key={name}
          {...NUMBER}
          step="any"
          label={`Score of ${name}`}
          hint={teams.filter(Boolean).join(", ")}
          required
          value={typed.scores[name] ?? ""}
          onChange={({ target }) => type({ scores: { ...typed.scores, [name]: target.value }, winner: "" })}
        />
      ))}
    </div>
  );
}

function Particulars({ match, typed, type }: Part): ReactNode {
  const names = useNames(match);
  const flags = { absent: "Absent", disqualified: "Disqualified" } as const;
  const figures = [
    ...(names.length > 2 ? [["places", "Finishing places, to settle ties"] as const] : []),
    ...(match.type === "league" ? [["league_points", "League points, if not the usual"] as const] : []),
  ];
  return (
    <div className="form">
      <div className="fields">
        <Select
          label="How it ended"
          value={typed.outcome}
          options={Object.entries(OUTCOME_NAMES).map(([key, name]) => [key === "completed" ? "" : key, name])}
          onChange={({ target }) => type({ outcome: target.value as TypedResult["outcome"], winner: "" })}
        />
        <Field
          label="Sets, top team first"
          placeholder="6-4 3-6 7-5"
          hint={typed.sets.includes("(") && "The games are kept, but not the tiebreak points in brackets."}
          value={typed.sets}
          onChange={({ target }) => type({ sets: target.value, winner: typed.outcome ? typed.winner : "" })}
        />
      </div>
      <div className="fields">
        {(["absent", "disqualified"] as const).map((flag) => (
          <fieldset key={flag} className="ticks">
            <legend>{flags[flag]}</legend>
            {names.map(([code, name]) => (
              <Check
                key={code}
                label={name}
                checked={typed[flag].includes(code)}
                onChange={({ target }) => type({ [flag]: toggled(typed[flag], code, target.checked), winner: "" })}
              />
            ))}
          </fieldset>
        ))}
      </div>
      {figures.map(([field, legend]) => (
        <fieldset key={field}>
          <legend>{legend}</legend>
          <div className="fields narrow">
            {names.map(([code]) => (
              <Field
                key={code}
                {...NUMBER}
                step="any"
                label={code}
                value={typed[field][code] ?? ""}
                onChange={({ target }) => type({ [field]: { ...typed[field], [code]: target.value } })}
              />
            ))}
          </div>
        </fieldset>
      ))}
      {names.length === 2 && match.type === "knockout" && (
        <Check
          label="The loser also gives up any match that they drop into"
          checked={typed.loser_concedes}
          onChange={({ target }) => type({ loser_concedes: target.checked })}
        />
      )}
    </div>
  );
}

function toggled(codes: readonly string[], code: string, isIn: boolean): string[] {
  return isIn ? [...codes, code] : codes.filter((other) => other !== code);
}

interface ResultFormProps {
  match: Match;
  result: Schemas["Result"] | undefined;
  actions: ReactNode;
  onDone(): void;
}

export function ResultForm({ match, result, actions, onDone }: ResultFormProps): ReactNode {
  const codes = codesIn(match);
  const recorded = typedFrom(result, codes);
  const { typed, type, save, notice } = useScoreDraft("result", match, recorded);
  const [isUnusual] = useState(() => hasParticulars(typed));
  const isLevel = match.type === "knockout" && codes.length === 2 && leadersIn(typed, codes, match).length > 1;

  async function record(send: Send): Promise<void> {
    const scorers = match.sides?.map(({ name }) => name);
    const body = { ...resultFrom(typed, codes, scorers), sheet: result?.sheet };
    const saved = await save(send, "PUT /matches/{id}/result", body, summaryOf(typed));
    if (saved) await refresh();
    onDone();
    if (saved) toast(`Saved ${match.display_name}`);
  }

  return (
    <Form submit={result ? "Save correction" : "Save result"} actions={actions} onSubmit={record}>
      {match.sides ? <SideScores {...{ match, typed, type }} /> : <Scores {...{ match, typed, type }} />}
      {isLevel && !typed.winner && <Notice tone="warn">The scores are level. Pick who goes through.</Notice>}
      <details open={isUnusual || match.match_format?.startsWith("SET")}>
        <summary>Sets, walkovers, absences and more</summary>
        <Particulars {...{ match, typed, type }} />
      </details>
      {notice}
    </Form>
  );
}
