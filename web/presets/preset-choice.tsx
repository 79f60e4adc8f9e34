import "./presets.css";
import { type ReactNode, useState } from "react";
import { useRead } from "../api/reads.ts";
import { groupBy } from "../competition/matches.ts";
import { Field, Select } from "../kit/fields.tsx";
import type { Preset } from "./preset.ts";

function Picture({ picture: { lines, accent } }: Pick<Preset, "picture">): ReactNode {
  return (
    <svg viewBox="0 0 96 56" aria-hidden="true">
      <path d={lines} />
      <path d={accent} />
    </svg>
  );
}

interface PresetChoiceProps {
  initial?: string | null;
  /** Asks when an event on courts starts, as `start_date`. */
  asksDay?: boolean;
  /** Further fields, which go beside its own. */
  children?: ReactNode;
}

/** The kinds of event, as cards. The form gets the chosen slug as `preset`. */
export function PresetChoice({ initial, asksDay, children }: PresetChoiceProps): ReactNode {
  const { presets } = useRead("GET /presets");
  const [slug, choose] = useState(initial);
  const chosen = presets.find((each) => each.slug === slug) ?? presets[0];
  const scorings = presets.filter(({ name }) => name === chosen?.name);
  return (
    <>
      <fieldset>
        <legend>Kind of event</legend>
        <div className="presets">
          {groupBy(presets, ({ name }) => name).map(
            ([name, [first]]) =>
              first && (
                <label key={name} className="card">
                  <Picture picture={first.picture} />
                  <b>{name}</b>
                  <span className="hint">{first.description}</span>
                  <input type="radio" name="kind" checked={name === chosen?.name} onChange={() => choose(first.slug)} />
                </label>
              ),
          )}
        </div>
      </fieldset>
      <input type="hidden" name="preset" value={chosen?.slug} />
      <div className="fields">
        {chosen?.scoring && (
          <Select
            label="Scoring"
            hint={chosen.scoring.description}
            value={chosen.slug}
            options={scorings.map((each) => [each.slug, each.scoring?.name ?? each.name])}
            onChange={({ target }) => choose(target.value)}
          />
        )}
        {asksDay && chosen?.courts && (
          <Field
            label="First day"
            name="start_date"
            type="date"
            hint={`Today, if left blank. You get ${chosen.courts} courts for two days, to change as you like.`}
          />
        )}
        {children}
      </div>
    </>
  );
}
