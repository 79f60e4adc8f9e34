import "./sheets.css";
import type { ReactNode } from "react";
import type { Body, Schemas } from "../../api/client.ts";
import { refresh } from "../../api/reads.ts";
import type { Send } from "../../api/writes.ts";
import { Entrant, useEntries } from "../../competition/entrants.tsx";
import type { Match } from "../../competition/matches.ts";
import { useVenue } from "../../competition/venue.ts";
import { FormButton } from "../../kit/dialog.tsx";
import { Check, Select } from "../../kit/fields.tsx";
import { Form } from "../../kit/form.tsx";
import { Stepper } from "../../kit/stepper.tsx";
import { Notice, Swatch } from "../../kit/surfaces.tsx";
import { toast } from "../../kit/toast.tsx";
import { sentence } from "../../kit/words.ts";
import { useScoreDraft } from "../results/score-draft.tsx";

type MatchSheet = Schemas["MatchSheet"];
type SheetField = Schemas["SheetField"];

interface Line {
  values?: Record<string, string | number | boolean>;
  absent?: boolean;
  disqualified?: boolean;
}

function figureIn({ values }: Line, { key }: SheetField): number {
  return values && Object.hasOwn(values, key) ? Number(values[key]) : 0;
}

function scoreOf(line: Line, fields: readonly SheetField[]): number {
  const sum = fields.reduce((total, field) => total + field.points * figureIn(line, field), 0);
  return line.absent ? 0 : Number(sum.toFixed(6));
}

function bodyOf(
  { sheet, codes }: MatchSheet,
  teams: Record<string, Line>,
  winner: string,
): Body<"PUT /matches/{id}/sheet"> {
  const lines = codes.map((code) => {
    const line = teams[code] ?? {};
    const values = sheet.fields.map((field) => [
      field.key,
      field.kind === "flag" ? figureIn(line, field) > 0 : figureIn(line, field),
    ]);
    return [code, { ...line, values: line.absent ? {} : Object.fromEntries(values) }];
  });
  return { teams: Object.fromEntries(lines), winner: winner || undefined };
}

interface TeamProps {
  code: string;
  colour: string | undefined;
  line: Line;
  fields: readonly SheetField[];
  onChange(line: Line): void;
}

function TeamSheet({ code, colour, line, fields, onChange }: TeamProps): ReactNode {
  const set = (key: string, value: string | boolean): void =>
    onChange({ ...line, values: { ...line.values, [key]: value } });
  return (
    <fieldset className="card padded stack" aria-label={useEntries().get(code)?.name ?? code}>
      <div className="sheet-team">
        <Swatch colour={colour} />
        <Entrant code={code} />
        <output aria-label="Score">{scoreOf(line, fields)}</output>
      </div>
      <fieldset className="stack" disabled={line.absent}>
        {fields.map((field) =>
          field.kind === "flag" ? (
            <Check
              key={field.key}
              label={field.label}
              checked={figureIn(line, field) > 0}
              onChange={({ target }) => set(field.key, target.checked)}
            />
          ) : (
            <Stepper
              key={field.key}
              label={field.label}
              min={field.min ?? 0}
              max={field.max}
              value={String(line.values?.[field.key] ?? "")}
              onChange={(value) => set(field.key, value)}
            />
          ),
        )}
      </fieldset>
      <div className="row sheet-flags">
        {(["absent", "disqualified"] as const).map((flag) => (
          <Check
            key={flag}
            label={sentence(flag)}
            checked={line[flag] ?? false}
            onChange={({ target }) => onChange({ ...line, [flag]: target.checked })}
          />
        ))}
      </div>
    </fieldset>
  );
}

function Agreement({ state: { status, officials, differences, sheet } }: { state: MatchSheet }): ReactNode {
  if (status === "awaiting")
    return (
      <Notice>{`Handed in by ${officials.join(" and ")}. It counts once a second official enters the same.`}</Notice>
    );
  if (status !== "disputed") return null;
  return (
    <Notice tone="warn">
      <p>The officials' sheets differ. One of them must change theirs.</p>
      {differences.map(({ code, field, values }) => (
        <p key={`${code} ${field}`}>
          <b>
            {[code, sheet.fields.find(({ key }) => key === field)?.label ?? sentence(field)].filter(Boolean).join(", ")}
            :{" "}
          </b>
          {Object.entries(values)
            .map(([official, value]) => `${official} has ${value === true ? "yes" : value || (value === 0 ? 0 : "no")}`)
            .join("; ")}
        </p>
      ))}
    </Notice>
  );
}

interface SheetFormProps {
  match: Match;
  state: MatchSheet;
  actions: ReactNode;
  onDone(): void;
}

export function SheetForm({ match, state, actions, onDone }: SheetFormProps): ReactNode {
  const { sheet, codes, mine, recorded } = state;
  const start: { teams: Record<string, Line>; winner?: string } = mine ?? recorded ?? { teams: {} };
  const { typed, type, save, notice } = useScoreDraft("sheet", match, start);
  const [entries, { cornerColour }] = [useEntries(), useVenue()];
  const params = { id: match.id };
  const playing = codes.filter((code) => !typed.teams[code]?.absent && !typed.teams[code]?.disqualified);
  const scores = playing.map((code) => scoreOf(typed.teams[code] ?? {}, sheet.fields));
  const leaders = playing.filter((_, index) => scores[index] === (match.lowest_wins ? Math.min : Math.max)(...scores));
  const winner = leaders.length > 1 && leaders.includes(typed.winner ?? "") ? (typed.winner ?? "") : "";

  async function handIn(send: Send): Promise<void> {
    const body = bodyOf(state, typed.teams, winner);
    const totals = codes.map((code) => `${code} ${scoreOf(typed.teams[code] ?? {}, sheet.fields)}`);
    const { status } = (await save(send, "PUT /matches/{id}/sheet", body, totals.join(", "))) ?? {};
    if (status === undefined) return onDone();
    if (status === "disputed") return;
    await refresh();
    onDone();
    toast(
      status === "recorded" ? `Saved ${match.display_name}` : "Handed in. It counts once a second official agrees.",
    );
  }

  const withdraw = mine && (
    <FormButton
      label="Withdraw mine"
      title="Withdraw your sheet"
      submit="Withdraw"
      danger
      onSubmit={(send) => send("DELETE /matches/{id}/sheet", { params })}
    />
  );
  return (
    <Form
      submit={sheet.officials > 1 ? "Hand in sheet" : "Save result"}
      onSubmit={handIn}
      actions={
        <>
          {withdraw}
          {actions}
        </>
      }
    >
      <div className="sheet">
        {codes.map((code) => (
          <TeamSheet
            key={code}
            code={code}
            colour={cornerColour(match, match.teams.indexOf(code))}
            line={typed.teams[code] ?? {}}
            fields={sheet.fields}
            onChange={(line) => type({ teams: { ...typed.teams, [code]: line } })}
          />
        ))}
      </div>
      {match.type !== "league" && leaders.length > 1 && (
        <Select
          label="Winner, as the top scores are level"
          value={winner}
          options={[["", "Leave it tied"], ...leaders.map((code) => [code, entries.get(code)?.name ?? code] as const)]}
          onChange={({ target }) => type({ winner: target.value })}
        />
      )}
      <Agreement state={state} />
      {notice}
    </Form>
  );
}
