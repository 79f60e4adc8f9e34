import { Pencil, RotateCcw, Trash2, UserRoundCog } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useEntryOptions } from "../../competition/entrants.tsx";
import type { Stage } from "../../competition/stages.tsx";
import { FormButton } from "../../kit/dialog.tsx";
import { Field, Select } from "../../kit/fields.tsx";
import { Badge, Notice } from "../../kit/surfaces.tsx";
import { count, sentence } from "../../kit/words.ts";
import { EndRounds } from "./end-rounds.tsx";
import { FORMATS } from "./formats.tsx";
import { LateEntrant } from "./late-entrant.tsx";
import { RoundButtons } from "./rounds.tsx";
import { SeriesLength } from "./series-length.tsx";
import { SettleTies } from "./settle-ties.tsx";

function Replace({ stage }: { stage: Stage }): ReactNode {
  const everybody = useEntryOptions();
  const [inside, outside] = [true, false].map((isIn) =>
    everybody.filter(([code]) => stage.seeds.includes(code) === isIn),
  );
  if (!inside?.length || !outside?.length) return null;
  return (
    <FormButton
      icon={UserRoundCog}
      label="Replace a team"
      title={`Replace a team in ${stage.name}`}
      submit="Replace"
      done="Replaced"
      onSubmit={(send, fields) =>
        send("POST /stages/{stage}/replacements", {
          params: { stage: stage.id },
          body: { leaving: fields.required("leaving"), joining: fields.text("joining") },
        })
      }
    >
      <Select label="Leaving" name="leaving" options={inside} />
      <Select label="Taking their place" name="joining" options={outside} />
    </FormButton>
  );
}

function Rebuy({ stage }: { stage: Stage }): ReactNode {
  const teams = useEntryOptions().filter(([code]) => stage.seeds.includes(code));
  return (
    <FormButton
      icon={RotateCcw}
      label="Rebuy"
      title="Take or decline a rebuy"
      submit="Save"
      done="Saved"
      onSubmit={(send, fields) =>
        send("PUT /stages/{stage}/rebuys/{code}", {
          params: { stage: stage.id, code: fields.required("code") },
          body: { rebuy: fields.text("rebuy") === "yes" },
        })
      }
    >
      <Select label="Team" name="code" options={teams} />
      <Select
        label="Their answer"
        name="rebuy"
        options={[
          ["yes", "Comes back in"],
          ["no", "Declines"],
        ]}
      />
    </FormButton>
  );
}

export function StageCard({ stage }: { stage: Stage }): ReactNode {
  const { id, slug, name, format, seeds, played, matches, finished, notice } = stage;
  const params = { stage: id };
  const about = [
    FORMATS[format]?.name ?? sentence(format),
    count(seeds.length, "team"),
    `${played} of ${matches} played`,
  ];
  return (
    <li className="card padded stack">
      <div className="heading">
        <div>
          <h2>{name}</h2>
          <p className="hint">{about.join(" · ")}</p>
        </div>
        <div className="row">
          {finished && <Badge tone="good">Finished</Badge>}
          <FormButton
            icon={Pencil}
            title={`Rename ${name}`}
            submit="Save"
            done="Saved"
            onSubmit={(send, fields) => send("PATCH /stages/{stage}", { params, body: { name: fields.text("name") } })}
          >
            <Field label="Name" name="name" defaultValue={name} required />
          </FormButton>
          <FormButton
            icon={Trash2}
            title={`Delete ${name}`}
            submit="Delete stage"
            done="Deleted"
            danger
            listsLosses
            onSubmit={(send) => send("DELETE /stages/{stage}", { params })}
          >
            <p>Its matches go with it. The entries stay, so you can draw again.</p>
          </FormButton>
        </div>
      </div>
      <progress aria-label={`Progress of ${name}`} max={matches} value={finished ? matches : played} />
      {notice && <Notice tone="warn">{notice}</Notice>}
      <div className="row">
        <Link className="button" href={`/bracket?stage=${slug}`}>
          See the bracket
        </Link>
        {(format === "swiss" || format === "level-based") && <RoundButtons stage={stage} />}
        <LateEntrant stage={stage} />
        <SeriesLength stage={stage} />
        {!finished && <Replace stage={stage} />}
        {stage.type === "league" && finished && <SettleTies stage={stage} />}
        {["swiss", "level-based", "ad-hoc"].includes(format) && <EndRounds stage={stage} />}
        {format === "rebuy" && <Rebuy stage={stage} />}
      </div>
    </li>
  );
}
