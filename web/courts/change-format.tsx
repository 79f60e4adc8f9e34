import { Scissors } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import type { Send } from "../api/writes.ts";
import { useStageName } from "../competition/stages.tsx";
import { dayName } from "../competition/times.ts";
import { FormButton } from "../kit/dialog.tsx";
import { type Option, Select } from "../kit/fields.tsx";
import type { Fields } from "../kit/form.tsx";
import { toast } from "../kit/toast.tsx";
import { count } from "../kit/words.ts";
import { FormatField } from "../points/format-fields.tsx";

/** Gives a day's remaining matches another format, as when rain has cut it short. */
export function ChangeFormat({ date }: { date: string }): ReactNode {
  const [{ stages }, stageName] = [useRead("GET /stages"), useStageName()];

  async function change(send: Send, fields: Fields): Promise<void> {
    const body = { match_format: fields.text("match_format") ?? null, dates: [date], stage: fields.text("stage") };
    const { matches } = await send("PUT /match-format", { body });
    if (matches.length === 0) throw new Error("No such match on that day is still to begin, so nothing changed.");
    toast(`Changed the format of ${count(matches.length, "match", "matches")}`);
  }

  return (
    <FormButton
      icon={Scissors}
      label="Change format"
      title={`Change the format on ${dayName(date)}`}
      submit="Change"
      onSubmit={change}
    >
      <p>Matches that have begun keep theirs. With no format, the rest go back to that of their draw.</p>
      <FormatField />
      <Select
        label="Draw"
        name="stage"
        options={[["", "Every draw"], ...stages.map((stage): Option => [stage.slug, stageName(stage)])]}
      />
    </FormButton>
  );
}
