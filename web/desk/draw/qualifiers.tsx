import { ListChecks, UserRoundCog } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useOptionalRead, useRead } from "../../api/reads.ts";
import { useEntries } from "../../competition/entrants.tsx";
import type { Stage } from "../../competition/stages.tsx";
import { FormButton } from "../../kit/dialog.tsx";
import { type Option, Select } from "../../kit/fields.tsx";
import { Notice } from "../../kit/surfaces.tsx";
import { announce } from "./announce.ts";
import { asOptions, usePlayers } from "./field.ts";

const WAYS: Option[] = [
  ["hand", "By hand"],
  ["lot", "By lot"],
];

export function useFeeder({ from }: Stage): Stage | undefined {
  return useRead("GET /stages").stages.find(({ id }) => id === from);
}

/** Says why a stage's lines are empty, although the stage before it is over. */
export function Awaited({ stage }: { stage: Stage }): ReactNode {
  const feeder = useFeeder(stage);
  const asked = feeder !== undefined && stage.notice !== undefined && { query: { stage: feeder.id } };
  const tied = useOptionalRead("GET /standings", asked).data?.standings.filter((row) => row.qualification === "tied");
  if (!feeder?.finished) return null;
  if (!stage.notice)
    return stage.hold_qualifiers && <Notice tone="warn">The qualifiers are known. Place them to go on.</Notice>;
  if (!tied?.length) return <Notice tone="warn">{stage.plain_notice}</Notice>;
  const who = tied.map(({ name }) => name).join(", ");
  const settling = feeder.type === "league" ? `Settle ties in ${feeder.name}, or place` : "Place";
  return <Notice tone="warn">{`${who} are level for the last places. ${settling} the qualifiers yourself.`}</Notice>;
}

function Lines({ stage, feeder }: { stage: Stage; feeder: Stage | undefined }): ReactNode {
  const [way, setWay] = useState("hand");
  const { standings } = useRead("GET /standings", { query: { stage: (feeder ?? stage).id } });
  const ranked = feeder ? standings : [];
  const isCandidate = (code: string): boolean => ranked.some((row) => row.code === code);
  const players = usePlayers(stage.division).filter(({ code }) => isCandidate(code) || !stage.seeds.includes(code));
  const placed = stage.seeds.filter((code) => code !== null && isCandidate(code));
  const earned = ranked.flatMap(({ code, qualifies_for, qualification }) =>
    qualifies_for === stage.slug && qualification !== "tied" ? code : [],
  );
  const usual = [...new Set([...placed, ...earned])];
  const lines = Array.from({ length: stage.qualifier_lines ?? 0 }, (_, index) => index + 1);
  return (
    <>
      {feeder && (
        <Select label="Place them" options={WAYS} value={way} onChange={({ target }) => setWay(target.value)} />
      )}
      {way === "lot" ? (
        <p className="hint">
          Whoever qualifies is drawn to one of the lines. A lot settles no tie for the last places.
        </p>
      ) : (
        <div className="fields">
          {lines.map((line) => (
            <Select
              key={line}
              label={`Qualifier ${line}`}
              name="entries"
              options={[["", "Choose…"], ...asOptions(players)]}
              defaultValue={usual[line - 1] ?? ""}
              required
            />
          ))}
        </div>
      )}
    </>
  );
}

export function PlaceQualifiers({ stage }: { stage: Stage }): ReactNode {
  const feeder = useFeeder(stage);
  if (!stage.qualifier_lines || stage.finished || feeder?.finished === false) return null;
  return (
    <FormButton
      icon={ListChecks}
      label="Place the qualifiers"
      title={`Place the qualifiers in ${stage.name}`}
      submit="Place them"
      onSubmit={(send, fields) => {
        const entries = fields.all("entries");
        const body = entries.length > 0 ? { entries } : {};
        return announce("Placed", send("PUT /stages/{stage}/qualifiers", { params: { stage: stage.id }, body }));
      }}
    >
      <Lines stage={stage} feeder={feeder} />
    </FormButton>
  );
}

export function Replace({ stage }: { stage: Stage }): ReactNode {
  const entries = useEntries();
  const inside = asOptions(stage.seeds.flatMap((code) => entries.get(code ?? "") ?? []));
  const outside = asOptions(usePlayers(stage.division).filter(({ code }) => !stage.seeds.includes(code)));
  const feeder = useFeeder(stage);
  if (stage.finished || inside.length === 0 || outside.length === 0) return null;
  const lucky: Option[] = feeder?.finished ? [["", `The best in ${feeder.name} who did not qualify`]] : [];
  return (
    <FormButton
      icon={UserRoundCog}
      label="Replace a team"
      title={`Replace a team in ${stage.name}`}
      submit="Replace"
      onSubmit={(send, fields) => {
        const body = { leaving: fields.required("leaving"), joining: fields.text("joining") };
        return announce("Replaced", send("POST /stages/{stage}/replacements", { params: { stage: stage.id }, body }));
      }}
    >
      <Select label="Leaving" name="leaving" options={inside} />
      <Select label="Taking their place" name="joining" options={[...lucky, ...outside]} />
    </FormButton>
  );
}
