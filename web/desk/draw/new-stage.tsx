import { Dices } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { useLocation } from "wouter";
import { randomKey } from "../../api/client.ts";
import { refresh } from "../../api/reads.ts";
import type { Send } from "../../api/writes.ts";
import type { Stage } from "../../competition/stages.tsx";
import { Fields, Form } from "../../kit/form.tsx";
import { announce } from "./announce.ts";
import { usePlayers } from "./field.ts";
import { FlightOptions, FlightsPreview, type NewFlights, readFlights } from "./flights.tsx";
import { FORMATS, type FormatName, type NewStage } from "./formats.tsx";
import { CHOSEN, EVERYBODY, Intake, readIntake, usualWho } from "./intake.tsx";
import { Preview } from "./preview.tsx";
import { readStageOptions, StageOptions } from "./stage-options.tsx";

const TYPING_MS = 250;

interface Request {
  stage: NewStage;
  flights: NewFlights | undefined;
}

function FormatCards({ format, onChange }: { format: FormatName; onChange(format: FormatName): void }): ReactNode {
  const [showsAll, showAll] = useState(false);
  const shown = Object.entries(FORMATS).filter(([, { common }]) => common || showsAll);
  return (
    <fieldset>
      <legend>Format</legend>
      <div className="formats">
        {shown.map(([key, { name, hint }]) => (
          <label key={key} className="card">
            <input
              type="radio"
              name="format"
              value={key}
              checked={key === format}
              onChange={() => onChange(key as FormatName)}
            />
            <b>{name}</b>
            <span className="hint">{hint}</span>
          </label>
        ))}
        {!showsAll && (
          <button type="button" className="button" onClick={() => showAll(true)}>
            More formats
          </button>
        )}
      </div>
    </fieldset>
  );
}

function usesLots({ format, seeding, plan }: NewStage): boolean {
  const { by, order, avoid, seeds } = seeding ?? {};
  return by === "lot" || (order ?? avoid ?? seeds) !== undefined || (format === "league" && !plan);
}

interface NewStageProps {
  division: string | undefined;
  earlier: readonly Stage[];
}

export function NewStageForm({ division, earlier }: NewStageProps): ReactNode {
  const [, navigate] = useLocation();
  const players = usePlayers(division);
  const [format, setFormat] = useState<FormatName>("single-elimination");
  const [who, setWho] = useState(usualWho(earlier));
  const [previewed, setPreviewed] = useState<Request>();
  // Chosen here for every format, so that whatever is drawn by lot or planned is what was previewed.
  const [random_seed, setSeed] = useState(randomKey);
  const [frame, timer] = [useRef<HTMLDivElement>(null), useRef<number>(undefined)];
  const isFromEntries = who === EVERYBODY || who === CHOSEN;

  function read(fields: Fields, seed = random_seed): Request {
    const stage: NewStage = {
      ...readStageOptions(fields),
      ...readIntake(fields, earlier),
      format: fields.required("format") as FormatName,
      division,
      random_seed: seed,
    };
    return { stage, flights: readFlights(fields, stage) };
  }

  function preview(seed = random_seed): void {
    clearTimeout(timer.current);
    const form = frame.current?.querySelector("form");
    if (form) setPreviewed(read(new Fields(form), seed));
  }

  const previewFirst = useEffectEvent(preview);
  useEffect(() => previewFirst(), []);

  function previewSoon(): void {
    clearTimeout(timer.current);
    timer.current = window.setTimeout(preview, TYPING_MS);
  }

  function drawAgain(): void {
    const seed = randomKey();
    setSeed(seed);
    preview(seed);
  }

  async function create(send: Send, fields: Fields): Promise<void> {
    const { stage, flights } = read(fields);
    const isByHand = stage.format === "custom" || stage.format === "ad-hoc";
    const next = isByHand ? "Now say who plays whom" : "Choose a match to enter its result";
    const making = flights
      ? send("POST /flights", { body: flights }).then(({ stages: [first] }) => ({
          slug: first?.slug,
          notices: undefined,
        }))
      : send("POST /stages", { body: stage });
    const { slug } = await announce<{ slug?: string; notices?: string[] }>(`The draw is made. ${next}`, making);
    await refresh();
    navigate(`${isByHand ? "/desk/matches" : "/bracket"}?stage=${slug}`);
  }

  const again = previewed && usesLots(previewed.stage) && (
    <button type="button" className="button" onClick={drawAgain}>
      <Dices /> Shuffle again
    </button>
  );
  return (
    <div className="stack" ref={frame} onChange={previewSoon}>
      <Form submit="Make the draw" onSubmit={create} actions={again}>
        <FormatCards format={format} onChange={setFormat} />
        <Intake {...{ earlier, players, who }} onChange={setWho} />
        <StageOptions format={format} players={players} isSeeded={isFromEntries} />
        {isFromEntries && <FlightOptions hasFlights={earlier.some(({ flight }) => flight)} />}
      </Form>
      {previewed?.flights ? (
        <FlightsPreview body={previewed.flights} />
      ) : (
        previewed && <Preview body={previewed.stage} />
      )}
    </div>
  );
}
