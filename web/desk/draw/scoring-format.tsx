import { Timer } from "lucide-react";
import type { ReactNode } from "react";
import type { Stage } from "../../competition/stages.tsx";
import { dayName } from "../../competition/times.ts";
import { FormButton } from "../../kit/dialog.tsx";
import { type Option, Select } from "../../kit/fields.tsx";
import { toast } from "../../kit/toast.tsx";
import { count } from "../../kit/words.ts";
import { FormatChoice } from "../../points/format-fields.tsx";
import { useStageMatches } from "./field.ts";

/** For a stage that is played in sets: changes the format of a round or a day, as after rain. */
export function ScoringFormat({ stage }: { stage: Stage }): ReactNode {
  const open = useStageMatches(stage).filter(({ status }) => status === "waiting" || status === "ready");
  if (!open.some(({ match_format }) => match_format)) return null;
  const rounds = [...new Set(open.map(({ round }) => round))].sort((a, b) => a - b);
  const dates = [
    ...new Set(open.flatMap(({ booking, times }) => booking?.date ?? times?.slot.start.slice(0, 10) ?? [])),
  ];
  return (
    <FormButton
      icon={Timer}
      label="Change the sets"
      title={`Change the sets in ${stage.name}`}
      submit="Change"
      onSubmit={async (send, fields) => {
        const date = fields.text("dates");
        const which = { stage: stage.id, round: fields.number("round"), dates: date ? [date] : undefined };
        const body = { ...which, match_format: fields.text("match_format") ?? null };
        const { matches } = await send("PUT /match-format", { body });
        if (matches.length === 0) throw new Error("No match of that round is still to be played on that day.");
        toast(`Changed ${count(matches.length, "match", "matches")}`);
      }}
    >
      <div className="fields">
        <Select
          label="Round"
          name="round"
          options={[["", "Every round"], ...rounds.map((round): Option => [`${round}`, `Round ${round}`])]}
        />
        {dates.length > 1 && (
          <Select
            label="Day"
            name="dates"
            options={[["", "Every day"], ...dates.sort().map((date): Option => [date, dayName(date)])]}
          />
        )}
      </div>
      <FormatChoice none="As the stage has it" />
      <p className="hint">Only matches that have not begun change.</p>
    </FormButton>
  );
}
