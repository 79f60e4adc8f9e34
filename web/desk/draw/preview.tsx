import type { ReactNode } from "react";
import { useOptionalRead } from "../../api/reads.ts";
import { Entrant } from "../../competition/entrants.tsx";
import { groupBy, type Match } from "../../competition/matches.ts";
import { Fault } from "../../kit/fault.tsx";
import { count, sentence } from "../../kit/words.ts";
import { DrawReport } from "./draw-report.tsx";
import { realMatches } from "./field.ts";
import { FORMATS, type FormatName, type NewStage } from "./formats.tsx";

const MAX_IN_A_ROUND = 16;
const MAX_ROUNDS = 12;
const MAX_BRACKETS = 8;
const IN_A_LEAGUE_COLUMN = 6;

/** A league has no rounds, so its matches are simply set in runs. */
function columnsOf(matches: readonly Match[], format: FormatName | undefined): [title: string, matches: Match[]][] {
  if (format !== "league")
    return groupBy(matches, ({ round }) => String(round)).map(([, own], index) => [`Round ${index + 1}`, own]);
  return Array.from({ length: Math.ceil(matches.length / IN_A_LEAGUE_COLUMN) }, (_, index) => {
    const first = index * IN_A_LEAGUE_COLUMN;
    const own = matches.slice(first, first + IN_A_LEAGUE_COLUMN);
    return [`${first + 1} to ${first + own.length}`, own];
  });
}

function Column({ title, matches }: { title: string; matches: Match[] }): ReactNode {
  return (
    <li>
      <p className="hint">{title}</p>
      <ol>
        {matches.slice(0, MAX_IN_A_ROUND).map(({ id, teams, slots }) => (
          <li key={id}>
            {[...teams.entries()].map(
              ([slot, code]) => code && <Entrant key={slot} code={code} awaited={slots?.[slot]?.label} />,
            )}
          </li>
        ))}
      </ol>
      {matches.length > MAX_IN_A_ROUND && <p className="hint">and {matches.length - MAX_IN_A_ROUND} more</p>}
    </li>
  );
}

interface PreviewCardProps {
  /** Undefined until the first answer. */
  summary: string | undefined;
  isBusy: boolean;
  type?: string;
  children: ReactNode;
}

export function PreviewCard({ summary, isBusy, type, children }: PreviewCardProps): ReactNode {
  return (
    <section
      className="card padded stack preview"
      aria-label="Preview"
      aria-busy={isBusy}
      data-type={type}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
      tabIndex={0}
    >
      <h3>{summary ? `Preview: ${summary}` : "Drawing…"}</h3>
      {children}
    </section>
  );
}

/** The draw as the server would make it. Nothing is stored. */
export function Preview({ body }: { body: NewStage }): ReactNode {
  const { data, error, isFetching } = useOptionalRead("POST /stages/preview", { body });
  if (error) return <Fault error={error} tone="warn" />;
  const matches = realMatches(data?.matches ?? []);
  const brackets = groupBy(matches, ({ bracket }) => bracket ?? "");
  const teams = data?.stage.seeds.slice(0, data.stage.arity).length ?? 0;
  const which = data && FORMATS[data.stage.format].matches === "paired" ? " in the first round" : "";
  const summary = `${count(teams, "team")}, ${count(matches.length, "match", "matches")}${which}`;
  return (
    <PreviewCard summary={data && summary} isBusy={isFetching} type={data?.stage.type}>
      {data && <DrawReport stage={data.stage} />}
      {brackets.slice(0, MAX_BRACKETS).map(([name, own]) => (
        <div key={name} className="stack">
          {brackets.length > 1 && <h4>{sentence(name)}</h4>}
          <ol className="preview-rounds">
            {columnsOf(own, data?.stage.format)
              .slice(0, MAX_ROUNDS)
              .map(([title, inColumn]) => (
                <Column key={title} title={title} matches={inColumn} />
              ))}
          </ol>
        </div>
      ))}
    </PreviewCard>
  );
}
