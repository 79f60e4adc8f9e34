import { type ReactNode, useState } from "react";
import type { Body } from "../api/client.ts";
import { useOptionalRead, useRead } from "../api/reads.ts";
import { useTitleById } from "../competition/match-names.ts";
import { useStageName } from "../competition/stages.tsx";
import { dayName } from "../competition/times.ts";
import { Dialog } from "../kit/dialog.tsx";
import { Fault } from "../kit/fault.tsx";
import { Check, Select } from "../kit/fields.tsx";
import { Form } from "../kit/form.tsx";
import { Notice } from "../kit/surfaces.tsx";
import { Table } from "../kit/table.tsx";
import { count } from "../kit/words.ts";
import { useCourtOptions } from "./booking-dialog.tsx";

type Request = Body<"POST /order-of-play">;

function Preview({ body }: { body: Request }): ReactNode {
  const { data, error } = useOptionalRead("POST /order-of-play/preview", { body });
  const [courts, titleOf] = [new Map(useCourtOptions()), useTitleById()];
  if (error) return <Fault error={error} tone="warn" />;
  if (!data) return <Notice>Planning…</Notice>;
  const { scheduled, unscheduled } = data;
  if (scheduled.length + unscheduled.length === 0)
    return <Notice>None of these matches is waiting for a place.</Notice>;
  return (
    <div className="stack plan">
      <Notice tone={unscheduled.length > 0 ? "warn" : "good"}>
        {`${count(scheduled.length, "match fits", "matches fit")}, and ${count(unscheduled.length, "is", "are")} left out.`}
      </Notice>
      {unscheduled.length > 0 && (
        <Table
          label="Left out"
          rows={unscheduled}
          keyOf={({ match }) => match}
          columns={[
            { title: "Left out", cell: ({ match, display_name }) => titleOf(match, display_name) },
            { title: "Why", kind: "main", cell: ({ message }) => message },
          ]}
        />
      )}
      {scheduled.length > 0 && (
        <Table
          label="Planned"
          rows={scheduled}
          keyOf={({ match }) => match}
          columns={[
            { title: "Match", kind: "main", cell: ({ match, display_name }) => titleOf(match, display_name) },
            { title: "When", cell: ({ date, time }) => `${dayName(date ?? "")}, ${time?.slice(0, 5)}` },
            { title: "Court", cell: ({ courts: [name = ""] }) => courts.get(name) },
          ]}
        />
      )}
    </div>
  );
}

/** The planner keeps a person off two courts only if it knows that they are one person. */
function Namesakes(): ReactNode {
  const problem = useOptionalRead("GET /validation", {}).data?.problems.find(({ code }) => code === "namesakes");
  return problem && <Notice tone="warn">{problem.message}</Notice>;
}

function Choices({ onClose }: { onClose(): void }): ReactNode {
  const stageName = useStageName();
  const { dates } = useRead("GET /order-of-play");
  const { stages } = useRead("GET /stages");
  const { matches } = useRead("GET /matches");
  const [{ date, stage, round, replace }, setChoices] = useState({ date: "", stage: "", round: "", replace: false });
  const choose = (change: object): void => setChoices((old) => ({ ...old, ...change }));
  const rounds = [...new Set(matches.filter((match) => match.stage === stage).map((match) => String(match.round)))];
  const body = {
    dates: date ? [date] : undefined,
    rounds: stage ? [{ stage, round: Number(round) || undefined }] : undefined,
    replace,
  };
  return (
    <Form
      submit="Schedule these"
      done="Scheduled"
      onDone={onClose}
      onSubmit={(send) => send("POST /order-of-play", { body })}
    >
      <div className="fields">
        <Select
          label="Date"
          value={date}
          options={[["", "Every day"], ...dates.map((each) => [each, dayName(each)] as const)]}
          onChange={({ target }) => choose({ date: target.value })}
        />
        <Select
          label="Stage"
          value={stage}
          options={[["", "Every stage"], ...stages.map((stage) => [stage.id, stageName(stage)] as const)]}
          onChange={({ target }) => choose({ stage: target.value, round: "" })}
        />
        {stage && (
          <Select
            label="Round"
            value={round}
            options={[["", "Every round"], ...rounds.map((each) => [each, `Round ${each}`] as const)]}
            onChange={({ target }) => choose({ round: target.value })}
          />
        )}
      </div>
      <Check
        label="Also move matches that have not started"
        checked={replace}
        onChange={() => choose({ replace: !replace })}
      />
      <Namesakes />
      <Preview body={body} />
    </Form>
  );
}

export function AutoSchedule({ onClose }: { onClose(): void }): ReactNode {
  return (
    <Dialog title="Fill the courts" onClose={onClose}>
      <Choices onClose={onClose} />
    </Dialog>
  );
}
