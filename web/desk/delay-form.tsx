import { type ReactNode, useState } from "react";
import type { Body } from "../api/client.ts";
import { serverNow } from "../api/clock.ts";
import { useOptionalRead, useRead } from "../api/reads.ts";
import { useWallClock } from "../competition/times.ts";
import { arenaTitle } from "../competition/venue.ts";
import { Fault } from "../kit/fault.tsx";
import { Check, Field, NUMBER, type Option, Select } from "../kit/fields.tsx";
import { Form } from "../kit/form.tsx";
import { announce, EffectPreview, FirstToMove } from "./schedule-effect.tsx";

type Delay = Body<"POST /delays/preview">;

/** The next match changes with the clock alone. */
const LOOK_AGAIN_MS = 5000;
const STARTS = [
  ["next", "The next match"],
  ["current", "The match under way"],
  ["time", "A time"],
] as const;

interface DelayFormProps {
  /** The value of a `datetime-local` control. With one, the delay starts at a time instead of with the next match. */
  from?: string;
  startsWith?: "next" | "current";
  onDone?(): void;
}

function useCourts(): Option[] {
  const courts = Object.values(useRead("GET /arenas").arenas).filter(({ hours }) => hours?.length);
  return courts.map((court) => [court.name, arenaTitle(court)]);
}

/** Before a length is typed, a minute's delay shows which match would move first. */
function Preview({ delay }: { delay: Delay }): ReactNode {
  const body = { ...delay, seconds: delay.seconds || 60 };
  const { data, error } = useOptionalRead("POST /delays/preview", { body }, LOOK_AGAIN_MS);
  if (error) return <Fault error={error} tone="warn" />;
  if (!data) return null;
  return delay.seconds === 0 ? <FirstToMove effect={data.effect} /> : <EffectPreview effect={data.effect} />;
}

/** The one way to hold up play, whether it runs in periods or on courts. */
export function DelayForm({ from, startsWith = "next", onDone }: DelayFormProps): ReactNode {
  const [clock, courts] = [useWallClock(), useCourts()];
  const hasPeriods = useRead("GET /periods").periods.length > 0;
  const [minutes, setMinutes] = useState("");
  const [start, setStart] = useState<string>(from ? "time" : startsWith);
  const [time, setTime] = useState(from ?? clock.toControl(serverNow()).slice(0, 16));
  const [court, setCourt] = useState("");
  const [runsOver, setRunsOver] = useState(true);
  const delay: Delay = {
    seconds: Math.round(Number(minutes) * 60),
    at: start === "time" ? clock.fromControl(time) : start,
    moves_fixed_times: true,
    run_over: runsOver,
    courts: court ? [court] : undefined,
  };
  return (
    <Form
      submit="Add delay"
      onDone={() => {
        setMinutes("");
        onDone?.();
      }}
      onSubmit={async (send) => {
        const answer = await send("POST /delays", { body: delay });
        announce("Delay added", answer);
      }}
    >
      <div className="fields">
        <Field
          label="Minutes"
          {...NUMBER}
          step="any"
          min={-1440}
          max={1440}
          required
          hint="1.5 is 90 seconds. Negative makes up time."
          value={minutes}
          onChange={({ target }) => setMinutes(target.value)}
        />
        <Select
          label="Starting with"
          options={STARTS}
          value={start}
          onChange={({ target }) => setStart(target.value)}
        />
        {start === "time" && (
          <Field
            label="From"
            type="datetime-local"
            required
            value={time}
            onChange={({ target }) => setTime(target.value)}
          />
        )}
        {courts.length > 1 && (
          <Select
            label="Court"
            options={[["", "Every court"], ...courts]}
            value={court}
            onChange={({ target }) => setCourt(target.value)}
          />
        )}
      </div>
      {hasPeriods && !court && (
        <Check
          label="Let the period run over, so that no match is dropped"
          checked={runsOver}
          onChange={({ target }) => setRunsOver(target.checked)}
        />
      )}
      {(start !== "time" || time !== "") && Math.abs(Number(minutes)) <= 1440 && <Preview delay={delay} />}
    </Form>
  );
}
