import { type ReactNode, useState } from "react";
import type { Body } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import { Checks, Field, NUMBER, Select, TextArea } from "../kit/fields.tsx";
import { Fields } from "../kit/form.tsx";
import { type Policy, SCALES } from "./policy.ts";

type PolicyBody = Body<"PUT /rankings/{policy}">;
type Rules = Omit<PolicyBody, "name" | "competitions">;

const PLACES = { 1: "Winner", 2: "Runner-up", 4: "Top 4", 8: "Top 8", 16: "Top 16", 32: "Top 32" };

const USUAL: Rules = {
  profiles: [{ positions: { 1: 100, 2: 60, 4: 36, 8: 18 }, per_win: 5 }],
  list: { rolling_days: 365, tie_breaks: ["highest_result"] },
};

type Figures = Record<string, string | number | undefined>;

/** What the boxes of the short form hold. */
function figuresOf({ profiles = [], list, ratings }: Rules): Figures {
  const plain = (value: unknown): number | undefined => (typeof value === "number" ? value : undefined);
  return {
    ...Object.fromEntries(Object.keys(PLACES).map((place) => [place, plain(profiles[0]?.positions?.[place])])),
    per_win: plain(profiles[0]?.per_win),
    best: list?.buckets?.[0]?.best,
    rolling_days: list?.rolling_days,
    scale: ratings?.scale,
  };
}

function rulesFrom(figures: Figures): Rules {
  const number = (name: string): number | undefined => (figures[name] === undefined ? undefined : +figures[name]);
  const paid = Object.keys(PLACES).flatMap((place) => (number(place) === undefined ? [] : [[place, number(place)]]));
  const [per_win, best] = [number("per_win"), number("best")];
  const positions = paid.length > 0 ? Object.fromEntries(paid) : undefined;
  return {
    profiles: positions || per_win !== undefined ? [{ positions, per_win }] : undefined,
    list: {
      rolling_days: number("rolling_days"),
      buckets: best === undefined ? undefined : [{ name: `Best ${best}`, best }],
      tie_breaks: ["highest_result"],
    },
    ratings: figures.scale ? ({ scale: figures.scale } as Rules["ratings"]) : undefined,
  };
}

/** The short form is offered only for rules that it would write back exactly. */
function fitsShortForm(rules: Rules): boolean {
  const keys = new Set<string>();
  const rewritten = rulesFrom(figuresOf(rules));
  JSON.stringify([rules, rewritten], (key, value) => keys.add(key) && value);
  return JSON.stringify(rules, [...keys]) === JSON.stringify(rewritten, [...keys]);
}

function typedRules(fields: Fields): Rules {
  const text = fields.text("rules");
  if (text === undefined) {
    return rulesFrom(Object.fromEntries(Object.keys(figuresOf({})).map((name) => [name, fields.text(name)])));
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`The rules are not valid JSON. ${(error as Error).message}`);
  }
}

export function readPolicy(fields: Fields): PolicyBody {
  const competitions = fields.text("coverage") === "chosen" ? fields.all("competitions") : undefined;
  return { ...typedRules(fields), name: fields.required("name"), competitions };
}

const COVERAGE = [
  ["all", "Every competition but the samples"],
  ["chosen", "Only those that I tick"],
] as const;

/** Counting them all is a choice of its own, so that an empty list is never taken for it. */
function Coverage({ listed }: { listed: readonly string[] | undefined }): ReactNode {
  const { competitions } = useRead("GET /competitions");
  const [coverage, setCoverage] = useState(listed ? "chosen" : "all");
  return (
    <>
      <Select
        label="What counts"
        name="coverage"
        value={coverage}
        options={COVERAGE}
        hint={
          coverage === "chosen" && listed?.length === 0 && "None of its competitions is here, so nothing counts yet."
        }
        onChange={({ target }) => setCoverage(target.value)}
      />
      {coverage === "chosen" && (
        <Checks
          label="Competitions that count"
          name="competitions"
          options={competitions.map(({ slug, name }) => [slug, name])}
          checked={listed}
        />
      )}
    </>
  );
}

function ShortForm({ figures }: { figures: Figures }): ReactNode {
  const box = (name: string, label: string, more: object): ReactNode => (
    <Field key={name} {...{ name, label, ...NUMBER, ...more }} defaultValue={figures[name]} />
  );
  return (
    <>
      <fieldset>
        <legend>Points for a finish</legend>
        <div className="fields narrow">
          {Object.entries(PLACES).map(([place, label]) => box(place, label, { min: 0, step: "any" }))}
        </div>
      </fieldset>
      <div className="fields">
        {box("per_win", "Otherwise, for each win", { min: 0, step: "any" })}
        {box("best", "Best results that count", { min: 1, placeholder: "All" })}
        {box("rolling_days", "Days that a result counts", { min: 1, placeholder: "For ever" })}
        <Select label="Ratings" name="scale" defaultValue={figures.scale} options={[["", "None"], ...SCALES]} />
      </div>
    </>
  );
}

export function PolicyControls({ policy }: { policy?: Policy }): ReactNode {
  const { slug: _slug, updated_at: _updated, name, competitions, ...rules }: Partial<Policy> = policy ?? USUAL;
  const [written, setWritten] = useState(fitsShortForm(rules) ? undefined : rules);
  return (
    <>
      <Field label="Name" name="name" defaultValue={name} required placeholder="Club season" />
      {written ? (
        <TextArea
          label="Rules, as JSON"
          name="rules"
          rows={14}
          required
          spellCheck={false}
          defaultValue={JSON.stringify(written, null, 2)}
        />
      ) : (
        <>
          <ShortForm figures={figuresOf(rules)} />
          <div className="row">
            <button
              type="button"
              className="button"
              onClick={({ currentTarget: { form } }) => form && setWritten(typedRules(new Fields(form)))}
            >
              Edit every rule as JSON
            </button>
          </div>
        </>
      )}
      <Coverage listed={competitions} />
    </>
  );
}
