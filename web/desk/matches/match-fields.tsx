import type { ReactNode } from "react";
import type { Body } from "../../api/client.ts";
import { useRead } from "../../api/reads.ts";
import type { Match } from "../../competition/matches.ts";
import type { Stage } from "../../competition/stages.tsx";
import { useWallClock, type WallClock } from "../../competition/times.ts";
import { Field, NUMBER, type Option, Select } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import { FormatChoice } from "../../points/format-fields.tsx";
import { Fold } from "../draw/fold.tsx";
import { FORMATS } from "../draw/formats.tsx";
import { hasSeries } from "../draw/series-length.tsx";
import { readSlots, SlotFields } from "./slots.tsx";

/** Whether the organiser says who is in a stage's matches, and so can add and delete them. */
export function isListed({ format }: Stage): boolean {
  return FORMATS[format].matches === "listed" || FORMATS[format].matches === "paired";
}

function Placement({ match }: { match?: Match }): ReactNode {
  const clock = useWallClock();
  const arenas = Object.values(useRead("GET /arenas").arenas).map(
    ({ name, display_name }): Option => [name, display_name || name],
  );
  if (match?.booking?.date) return <p className="hint">It is booked on a court. Move it on the Courts page.</p>;
  if (match?.status === "skipped") return null;
  return (
    <div className="fields">
      {arenas.length > 1 && (
        <Select label="Arena" name="arena" options={[["", "Any"], ...arenas]} defaultValue={match?.arena ?? ""} />
      )}
      {!match?.best_of && !match?.tie && (
        <Field
          label="Its slot starts"
          name="start_time"
          type="datetime-local"
          step="any"
          defaultValue={match?.times ? clock.toControl(match.times.slot.start) : ""}
          hint="Left empty, the timetable decides."
        />
      )}
    </div>
  );
}

function Worth({ match }: { match?: Match }): ReactNode {
  return (
    <>
      <Field
        label="Its points count so many times"
        name="weight"
        {...NUMBER}
        min={0}
        step="any"
        defaultValue={match?.weight}
        placeholder="1"
      />
      <Field
        label="Points by place"
        name="points"
        defaultValue={match?.points?.join(" ")}
        placeholder="As the table has it"
        pattern="\s*(-?\d+(\.\d+)?,?\s*)*"
        hint="First place first, such as 5 3 1."
      />
    </>
  );
}

export function MatchFields({ stage, match }: { stage: Stage; match?: Match }): ReactNode {
  const isWhole = !match?.parent && match?.type !== "tiebreaker";
  const paysByPlace = stage.format === "league" && !stage.points;
  const takesWorth = stage.type === "league" && (paysByPlace || (stage.adjustments ?? stage.format === "league"));
  return (
    <>
      {isWhole && isListed(stage) && <SlotFields stage={stage} match={match} />}
      {!match?.sub_match && <Field label="Name" name="name" placeholder={match?.display_name ?? "Optional"} />}
      <Placement match={match} />
      <Fold title="Length, scoring and points">
        <div className="fields">
          {isWhole && hasSeries(stage) && !match?.tie && (
            <Field
              label="Best of"
              name="best_of"
              {...NUMBER}
              min={1}
              max={15}
              defaultValue={match?.best_of}
              placeholder="As the stage"
            />
          )}
          {!match?.tie && <FormatChoice code={match?.match_format} none="As the stage has it" />}
          {isWhole && takesWorth && <Worth match={match} />}
        </div>
      </Fold>
    </>
  );
}

export function readMatch(fields: Fields, clock: WallClock): Body<"PATCH /matches/{id}"> {
  const start = fields.text("start_time");
  return {
    teams: readSlots(fields),
    name: fields.text("name"),
    arena: fields.text("arena"),
    start_time: start && clock.fromControl(start),
    best_of: fields.number("best_of"),
    match_format: fields.text("match_format"),
    weight: fields.number("weight"),
    points: fields
      .text("points")
      ?.match(/-?[\d.]+/g)
      ?.map(Number),
  };
}
