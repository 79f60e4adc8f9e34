import "./draw.css";
import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import type { Stage } from "../../competition/stages.tsx";
import { FormButton } from "../../kit/dialog.tsx";
import { Badge } from "../../kit/surfaces.tsx";
import { count } from "../../kit/words.ts";
import { ChangeIntake, ChangeStage, Redraw } from "./change-stage.tsx";
import { DrawReport } from "./draw-report.tsx";
import { ExtendLeague } from "./extend-league.tsx";
import { groupCount, realMatches, useStageMatches } from "./field.ts";
import { FORMATS } from "./formats.tsx";
import { LateEntrant } from "./late-entrant.tsx";
import { FillLines, SwapLines } from "./lines.tsx";
import { Awaited, PlaceQualifiers, Replace, useFeeder } from "./qualifiers.tsx";
import { RoundButtons } from "./rounds.tsx";
import { ScoringFormat } from "./scoring-format.tsx";
import { Consolation, Rebuy } from "./second-chances.tsx";
import { SeriesLength } from "./series-length.tsx";
import { SettleTies } from "./settle-ties.tsx";

function intakeInWords({ places, top }: Stage, feeder: Stage): string {
  if (!places) return top ? `The best ${top} of ${feeder.name}` : `Seeded from ${feeder.name}`;
  const where = groupCount(feeder) > 1 ? `each group of ${feeder.name}` : feeder.name;
  if (places.at(-1) === places.length) return `The top ${places.length} of ${where}`;
  return `${places.length > 1 ? "Places" : "Place"} ${places.join(", ")} of ${where}`;
}

export function StageCard({ stage }: { stage: Stage }): ReactNode {
  const { id, slug, name, format, seeds, arity, finished } = stage;
  const matches = realMatches(useStageMatches(stage));
  const played = matches.filter(({ status }) => status === "done").length;
  const feeder = useFeeder(stage);
  const about = [
    FORMATS[format].name,
    count(seeds.slice(0, arity).length, "team"),
    feeder && intakeInWords(stage, feeder),
    matches.length > 0 && `${played} of ${matches.length} played`,
  ];
  return (
    <li className="card padded stack stage">
      <div className="heading">
        <div>
          <h2>{name}</h2>
          <p className="hint">{about.filter(Boolean).join(" · ")}</p>
        </div>
        <div className="row">
          {finished && matches.length > 0 && <Badge tone="good">Finished</Badge>}
          <ChangeStage stage={stage} />
          <FormButton
            icon={Trash2}
            title={`Delete ${name}`}
            submit="Delete stage"
            done="Deleted"
            danger
            listsLosses
            onSubmit={(send) => send("DELETE /stages/{stage}", { params: { stage: id } })}
          >
            <p>Its matches go with it. The entries stay, so you can draw again.</p>
          </FormButton>
        </div>
      </div>
      <progress aria-label={`Progress of ${name}`} max={matches.length} value={played} />
      <Awaited stage={stage} />
      <DrawReport stage={stage} />
      <div className="row">
        <Link className="button" href={`/bracket?stage=${slug}`}>
          See the bracket
        </Link>
        <Link className="button" href={`/desk/matches?stage=${slug}`}>
          Matches
        </Link>
        <RoundButtons stage={stage} />
        <FillLines stage={stage} />
        {stage.type === "league" && finished && <SettleTies stage={stage} />}
        <PlaceQualifiers stage={stage} />
        <ExtendLeague stage={stage} />
        <Rebuy stage={stage} />
        <Consolation stage={stage} />
      </div>
      <div className="row adjustments">
        <SwapLines stage={stage} />
        <Redraw stage={stage} />
        <LateEntrant stage={stage} />
        <Replace stage={stage} />
        <ChangeIntake stage={stage} />
        <SeriesLength stage={stage} />
        <ScoringFormat stage={stage} />
      </div>
    </li>
  );
}
