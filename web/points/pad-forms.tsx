import { Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { readSets } from "../competition/typed-sets.ts";
import { resultItem } from "../desk/results/result-item.ts";
import { FormButton } from "../kit/dialog.tsx";
import { Check, Field, type Option, Select } from "../kit/fields.tsx";
import type { Fields } from "../kit/form.tsx";
import { sentence } from "../kit/words.ts";
import { type Score, useMatch, useSideName } from "./board.tsx";
import { FormatField } from "./format-fields.tsx";
import type { TimelineEntry } from "./timeline.tsx";

const SERVE_RULES = ["tennis", "table-tennis", "rally-winner", "side-out", "side-out-doubles", "none"] as const;

/** `6-4, 3-6` gives two pairs. */
function pairsIn(fields: Fields, name: string): [string, string][] {
  const typed = fields.text(name) ?? "";
  const pair = /(\d+|ad?)\s*[-–:]\s*(\d+|ad?)/gi;
  if (/[^\s,;]/.test(typed.replace(pair, ""))) throw new Error(`"${typed}" is not a score. Write it as 6-4.`);
  return [...typed.matchAll(pair)].map(([, top = "", bottom = ""]) => [top, bottom]);
}

function numbersIn(fields: Fields, name: string): [number, number][] {
  return pairsIn(fields, name).map(([top, bottom]) => [Number(top), Number(bottom)]);
}

function setsIn(fields: Fields, name: string): { games: [number, number]; tiebreak?: [number, number] }[] {
  return readSets(fields.required(name)).map(({ games: [top = 0, bottom = 0, ...more], tiebreak }) => {
    if (more.length > 0) throw new Error("A set has two scores. Write it as 6-4.");
    return { games: [top, bottom], tiebreak };
  });
}

function useSideOptions({ match, teams }: Score): Option[] {
  const nameOf = useSideName(match);
  return teams.map((code) => [code, nameOf(code)]);
}

/** What an umpire needs now and then. */
export function PadForms({ score }: { score: Score }): ReactNode {
  const { match, sets, current, unit, entries } = score;
  const params = { id: match };
  const sides = useSideOptions(score);
  const shown = useMatch(match);
  const order = <p className="hint">Put the score of {sides[0]?.[1]} first.</p>;
  const played = [...sets.map(({ games }) => games), ...(current?.games.some(Boolean) ? [current.games] : [])];
  return (
    <>
      {entries === 0 && (
        <FormButton
          label="Join late"
          title="Start from the present score"
          submit="Start"
          onSubmit={(send, fields) => {
            const at = {
              sets: setsIn(fields, "sets"),
              games: numbersIn(fields, "games")[0],
              points: pairsIn(fields, "points")[0],
            };
            return send("POST /matches/{id}/points", {
              params,
              body: { kind: "start", ...at, server: fields.text("server") },
            });
          }}
        >
          {order}
          <Field label="Finished so far" name="sets" placeholder="6-4, 3-6" />
          {current?.kind !== "plain" && <Field label="Games" name="games" placeholder="2-1" />}
          <Field label="Points" name="points" placeholder={current?.kind === "game" ? "30-15" : "4-2"} />
          <Select label="Serving now" name="server" options={sides} />
        </FormButton>
      )}
      <FormButton
        label={`Whole ${unit}`}
        title={`Enter how this ${unit} ended`}
        submit="Add"
        onSubmit={(send, fields) => {
          const [set] = setsIn(fields, "games");
          const [games, tiebreak] = [set?.games, numbersIn(fields, "tiebreak")[0] ?? set?.tiebreak];
          return send("POST /matches/{id}/points", { params, body: { kind: "set", games, tiebreak } });
        }}
      >
        {order}
        <Field label="Score" name="games" placeholder="7-6" required />
        {current?.kind !== "plain" && <Field label="Tiebreak" name="tiebreak" placeholder="If there was one" />}
      </FormButton>
      <FormButton
        label="Retirement"
        title="End the match early"
        submit="End the match"
        danger
        onSubmit={(send, fields) => {
          const outcome = fields.required("outcome") as "retired" | "defaulted";
          const body = { outcome, winner: fields.text("winner"), sets: played.length > 0 ? played : undefined };
          const detail = `${body.winner} wins, as the other side ${outcome === "retired" ? "retired" : "was defaulted"}`;
          return shown && send.viaOutbox({ ...resultItem(shown, "PUT /matches/{id}/result", body), detail });
        }}
      >
        <Select label="Winner" name="winner" options={[["", "Choose"], ...sides]} required />
        <Select
          label="The other side"
          name="outcome"
          options={[
            ["retired", "Retired"],
            ["defaulted", "Was defaulted"],
          ]}
        />
      </FormButton>
      <FormButton
        label="Format"
        title="Change how this match is scored"
        submit="Change"
        onSubmit={(send, fields) => {
          const serve_rule = SERVE_RULES.find((rule) => rule === fields.text("serve_rule"));
          return send("PATCH /matches/{id}/score", {
            params,
            body: { match_format: fields.text("match_format"), serve_rule },
          });
        }}
      >
        <FormatField code={score.match_format} />
        <Select
          label="Serve"
          name="serve_rule"
          hint="The points so far are counted again."
          options={[
            ["", "As it is, or as the format suggests"],
            ...SERVE_RULES.map((rule): Option => [rule, sentence(rule)]),
          ]}
        />
      </FormButton>
    </>
  );
}

export function EditEntry({ score, entry }: { score: Score; entry: TimelineEntry }): ReactNode {
  const { number, kind, winner, server, result, notes, ends_game, boundary = false } = entry;
  const params = { id: score.match, number };
  const sides = useSideOptions(score);
  const changed = <Value,>(now: Value, before: Value): Value | undefined => (now === before ? undefined : now);
  return (
    <FormButton
      icon={Pencil}
      title={`Edit entry ${number}`}
      submit="Save"
      onSubmit={(send, fields) => {
        if (fields.checked("remove")) return send("DELETE /matches/{id}/points/{number}", { params });
        const body = {
          winner: changed(fields.text("winner"), winner),
          server: changed(fields.text("server"), server),
          boundary: changed(fields.checked("boundary"), boundary),
          result: fields.text("result") ?? null,
          notes: fields.text("notes") ?? null,
        };
        return send("PATCH /matches/{id}/points/{number}", { params, body });
      }}
    >
      <p className="hint">The score after it is {entry.scoreboard}.</p>
      {winner && <Select label="Won by" name="winner" options={sides} defaultValue={winner} />}
      {server && (kind === "point" || kind === "start") && (
        <Select label="Served by" name="server" options={sides} defaultValue={server} />
      )}
      <Field label="How" name="result" defaultValue={result && sentence(result)} maxLength={40} />
      <Field label="Notes" name="notes" defaultValue={notes} maxLength={200} hint="The public does not see these." />
      {(ends_game || boundary) && (
        <Check label="Fix the score here, whatever is edited before it" name="boundary" defaultChecked={boundary} />
      )}
      <Check label="Remove this entry" name="remove" />
    </FormButton>
  );
}
