import { type ReactNode, type SyntheticEvent, useState } from "react";
import { Link, useLocation } from "wouter";
import { type Body, randomKey, type Schemas } from "../api/client.ts";
import { refresh, useOptionalRead, useRead } from "../api/reads.ts";
import type { Send } from "../api/writes.ts";
import { useWallClock } from "../competition/times.ts";
import { usePlayers } from "../desk/draw/field.ts";
import { Preview } from "../desk/draw/preview.tsx";
import { readSeeding, SeedingChoice } from "../desk/draw/seeding.tsx";
import { useChoice } from "../kit/choice.ts";
import { Fault } from "../kit/fault.tsx";
import { Field } from "../kit/fields.tsx";
import { Fields, Form } from "../kit/form.tsx";
import { count } from "../kit/words.ts";
import { FormatSelect } from "../points/format-fields.tsx";
import { type Preset, usePreset } from "./preset.ts";

function inWords({ format, name, groups, rounds, places }: Schemas["PresetStage"]): string {
  if (groups) return count(groups, "group");
  if (rounds) return `${count(rounds, "round")}, each paired when the one before is over`;
  if (places) return `a knockout of the top ${places.length} of each group`;
  if (format === "league") return "a league";
  if (format === "automatic") return "a knockout seeded by the league";
  return format === "single-elimination" ? "a knockout" : (name ?? "a further stage");
}

/** Draws all of the preset's stages at once. The preview is of the first, as nobody is known yet for the others. */
function PresetDraw({ preset, division }: { preset: Preset; division: string | undefined }): ReactNode {
  const { data, error } = useOptionalRead("GET /preset/draw", { query: { division } });
  const addsPeriods = useRead("GET /periods").periods.length === 0 && preset.features.includes("timetable");
  const [[, navigate], clock] = [useLocation(), useWallClock()];
  const players = usePlayers(division);
  // Chosen here, so that the lot that is drawn is the one that was previewed.
  const [random_seed] = useState(randomKey);
  const [seeding, setSeeding] = useState<Body<"POST /preset/draw">["seeding"]>();
  const [first] = data?.stages ?? [];
  if (!data || !first) return error && <Fault error={error} tone="warn" />;

  async function draw(send: Send, fields: Fields): Promise<void> {
    const [start, match_format] = [fields.text("start"), fields.text("match_format")];
    const start_time = start && clock.fromControl(start);
    await send("POST /preset/draw", { body: { division, seeding, random_seed, match_format, start_time } });
    await refresh();
    navigate("/desk");
  }

  function noteSeeding({ currentTarget }: SyntheticEvent): void {
    const form = currentTarget.querySelector("form");
    if (form) setSeeding(readSeeding(new Fields(form)));
  }

  const query = new URLSearchParams({ ...(division && { division }), format: "own" });
  const other = (
    <Link className="button" href={`/desk/draw?${query}`}>
      Choose another format
    </Link>
  );
  return (
    <div className="stack" onChange={noteSeeding}>
      <Form submit="Make the draw" done="The draw is made." onSubmit={draw} actions={other}>
        <p>
          This draws {data.stages.map(inWords).join(", then ")}. {preset.scoring?.description}
          {addsPeriods && "The timetable gets periods that hold every match."}
          {preset.features.includes("pools") && "A pool opens for predictions."}
        </p>
        <div className="fields">
          {first.format !== "league" && <SeedingChoice players={players} />}
          {first.match_format && <FormatSelect code={first.match_format} />}
          {addsPeriods && (
            <Field label="Play starts" name="start" type="datetime-local" hint="If blank, in about 15 minutes." />
          )}
        </div>
      </Form>
      <Preview body={{ ...first, division, seeding, random_seed }} />
    </div>
  );
}

/** A division's first draw: the preset's, unless there is none or the organiser asks for the general form. */
export function FirstDraw({ division, children }: { division: string | undefined; children: ReactNode }): ReactNode {
  const [preset, [format]] = [usePreset(), useChoice("format")];
  if (!preset?.stages.length || format === "own") return children;
  return <PresetDraw key={division} {...{ preset, division }} />;
}
