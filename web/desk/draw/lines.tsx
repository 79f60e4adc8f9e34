import { ArrowLeftRight, ListPlus } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "../../api/reads.ts";
import { useEntries } from "../../competition/entrants.tsx";
import type { Stage } from "../../competition/stages.tsx";
import { FormButton } from "../../kit/dialog.tsx";
import { Check, type Option, Select } from "../../kit/fields.tsx";
import { announce } from "./announce.ts";
import { groupCount, useStageMatches } from "./field.ts";
import { FORMATS } from "./formats.tsx";

/** Where each seed number starts: its group, its first match, or a bye. */
function useStarts(stage: Stage): (seed: number) => string {
  const matches = useStageMatches(stage);
  const starts = new Map<number | undefined, string>();
  for (const { slots = [], status, bracket = "", display_name } of matches.toReversed()) {
    const inKnockout = status === "skipped" ? "a bye" : display_name.replace(/(, game \d+)? \(#\d+\)$/, "");
    const inTable = groupCount(stage) > 1 ? bracket : "";
    for (const { seed } of slots) starts.set(seed, stage.type === "knockout" ? inKnockout : inTable);
  }
  return (seed) => starts.get(seed) || `line ${seed}`;
}

export function SwapLines({ stage }: { stage: Stage }): ReactNode {
  const [entries, startOf] = [useEntries(), useStarts(stage)];
  const options = stage.seeds.flatMap((code, index): Option[] => {
    const entry = entries.get(code ?? "");
    return entry ? [[entry.code, `${entry.name} (${startOf(index + 1)})`]] : [];
  });
  if (FORMATS[stage.format].matches !== "drawn" || stage.finished || options.length < 3) return null;
  return (
    <FormButton
      icon={ArrowLeftRight}
      label="Swap two teams"
      title={`Swap two teams in ${stage.name}`}
      submit="Swap"
      onSubmit={(send, fields) => {
        const [entry, other] = [fields.required("first"), fields.required("second")];
        if (entry === other) throw new Error("Choose two different teams.");
        const body = { lines: [{ entry, seed: stage.seeds.indexOf(other) + 1 }] };
        return announce("Swapped", send("PATCH /stages/{stage}/lines", { params: { stage: stage.id }, body }));
      }}
    >
      <Select label="This team" name="first" options={options} />
      <Select label="Changes places with" name="second" options={options} defaultValue={options[1]?.[0]} />
    </FormButton>
  );
}

function OpenLines({ stage }: { stage: Stage }): ReactNode {
  const startOf = useStarts(stage);
  const waiting = useRead("GET /standings", { query: { stage: stage.id } }).standings.flatMap(
    ({ code, name }): Option[] => (stage.seeds.includes(code) ? [] : [[code, name]]),
  );
  return (
    <div className="fields">
      {stage.open_lines?.map((seed) => (
        <Select
          key={seed}
          label={`Line ${seed}: ${startOf(seed)}`}
          name={`line-${seed}`}
          options={[["", "Open"], ...waiting]}
        />
      ))}
    </div>
  );
}

export function FillLines({ stage }: { stage: Stage }): ReactNode {
  const { open_lines: open } = stage;
  if (!open) return null;
  return (
    <FormButton
      icon={ListPlus}
      label="Fill the open lines"
      title={`Fill the open lines of ${stage.name}`}
      submit="Place them"
      onSubmit={(send, fields) => {
        const lines = open
          .map((seed) => ({ seed, entry: fields.required(`line-${seed}`) }))
          .filter(({ entry }) => entry);
        const fill = fields.checked("fill");
        if (new Set(lines.map(({ entry }) => entry)).size < lines.length) throw new Error("A team is on two lines.");
        if (lines.length === 0 && !fill) throw new Error("Choose a team for a line, or draw them by lot.");
        return announce(
          "Placed",
          send("PATCH /stages/{stage}/lines", { params: { stage: stage.id }, body: { lines, fill } }),
        );
      }}
    >
      <OpenLines stage={stage} />
      <Check label="Draw the rest by lot" name="fill" />
    </FormButton>
  );
}
