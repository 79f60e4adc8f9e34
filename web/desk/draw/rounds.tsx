import { Shuffle, Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Body } from "../../api/client.ts";
import type { Stage } from "../../competition/stages.tsx";
import { FormButton } from "../../kit/dialog.tsx";
import { Checks, type Option, Select, Tabs } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import { EndRounds } from "./end-rounds.tsx";
import { asOptions, useField, useStageMatches } from "./field.ts";
import { FORMATS } from "./formats.tsx";

const WAYS: Option[] = [
  ["automatic", "Automatically"],
  ["hand", "By hand"],
];

/** Nobody is offered for a second match, and whoever is left out sits the round out. */
function ByHand({ teams, hasByes }: { teams: readonly Option[]; hasByes: boolean }): ReactNode {
  const [chosen, setChosen] = useState<Record<string, string>>({});
  const taken = new Set(Object.values(chosen));
  const seat = (name: string, label: string): ReactNode => (
    <Select
      {...{ name, label }}
      value={chosen[name] ?? ""}
      options={[["", "Nobody"], ...teams.filter(([code]) => code === chosen[name] || !taken.has(code))]}
      onChange={({ target }) => setChosen({ ...chosen, [name]: target.value })}
    />
  );
  const numbers = Array.from({ length: Math.floor(teams.length / 2) }, (_, index) => index + 1);
  const filled = numbers.findLast((number) => chosen[`first-${number}`] || chosen[`second-${number}`]) ?? 0;
  return (
    <>
      {numbers.slice(0, filled + 2).map((number) => (
        <div key={number} className="fields pairing">
          <input type="hidden" name="match" value={number} />
          {seat(`first-${number}`, `Match ${number}`)}
          {seat(`second-${number}`, `Opponent in match ${number}`)}
        </div>
      ))}
      {hasByes && seat("bye", "Has a bye, worth a win")}
      <p className="hint">Anybody not named sits this round out.</p>
    </>
  );
}

function Pairing({ stage }: { stage: Stage }): ReactNode {
  const teams = asOptions(useField(stage));
  const isOnlyByHand = stage.format === "ad-hoc";
  const [way, setWay] = useState(isOnlyByHand ? "hand" : "automatic");
  return (
    <>
      {!isOnlyByHand && <Tabs label="How to pair" value={way} options={WAYS} onChange={setWay} />}
      {way === "hand" ? (
        <ByHand teams={teams} hasByes={stage.format === "swiss"} />
      ) : (
        <Checks label="Anybody sitting this round out" name="absent" options={teams} />
      )}
    </>
  );
}

function readRound(fields: Fields): Body<"POST /stages/{stage}/rounds"> {
  if (!fields.checked("match")) return { absent: fields.all("absent") };
  const pairs = fields.all("match").flatMap((number) => {
    const teams = [`first-${number}`, `second-${number}`].flatMap((name) => fields.text(name) ?? []);
    if (teams.length === 1) throw new Error(`Match ${number} needs two teams.`);
    return teams.length === 0 ? [] : { teams };
  });
  if (pairs.length === 0) throw new Error("Pair at least one match.");
  const bye = fields.text("bye");
  return { matches: bye ? [...pairs, { teams: [bye, { kind: "bye" }] }] : pairs };
}

/** For formats that are paired as they go. */
export function RoundButtons({ stage }: { stage: Stage }): ReactNode {
  const params = { stage: stage.id };
  const last = useStageMatches(stage).reduce((latest, { round }) => Math.max(latest, round), 0);
  if (FORMATS[stage.format].matches !== "paired") return null;
  return (
    <>
      {last !== stage.rounds && !(stage.finished && stage.open_ended) && (
        <FormButton
          icon={Shuffle}
          label={`Pair round ${last + 1}`}
          title={`Pair round ${last + 1}`}
          submit="Pair"
          done="Paired"
          onSubmit={(send, fields) => send("POST /stages/{stage}/rounds", { params, body: readRound(fields) })}
        >
          <Pairing stage={stage} />
        </FormButton>
      )}
      {last > 0 && (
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
      <EndRounds stage={stage} last={last} />
    </>
  );
}
