import type { ReactNode } from "react";
import { useOptionalRead } from "../../api/reads.ts";
import { Entrant } from "../../competition/entrants.tsx";
import { groupBy, type Match } from "../../competition/matches.ts";
import { Notice } from "../../kit/surfaces.tsx";
import { count, sentence } from "../../kit/words.ts";
import type { NewStage } from "./formats.tsx";

const MAX_IN_A_ROUND = 16;
const MAX_ROUNDS = 12;
const MAX_BRACKETS = 8;

function Round({ number, matches }: { number: number; matches: Match[] }): ReactNode {
  return (
    <li>
      <p className="hint">Round {number}</p>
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

/** The draw as the server would make it. Nothing is stored. */
export function Preview({ body }: { body: NewStage }): ReactNode {
  const { data, error, isFetching } = useOptionalRead("POST /stages/preview", { body });
  if (error) return <Notice tone="warn">{error.message}</Notice>;
  const matches = data?.matches.filter(({ status, parent }) => status !== "skipped" && !parent) ?? [];
  const brackets = groupBy(matches, ({ bracket }) => bracket ?? "");
  return (
    <section
      className="card padded stack preview"
      aria-label="Preview"
      aria-busy={isFetching}
      data-type={data?.stage.type}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
      tabIndex={0}
    >
      <h3>
        {data
          ? `Preview: ${count(data.stage.seeds.length, "team")}, ${count(matches.length, "match", "matches")}`
          : "Drawing…"}
      </h3>
      {brackets.slice(0, MAX_BRACKETS).map(([name, own]) => (
        <div key={name} className="stack">
          {brackets.length > 1 && <h4>{sentence(name)}</h4>}
          <ol className="preview-rounds">
            {groupBy(own, ({ round }) => String(round))
              .slice(0, MAX_ROUNDS)
              .map(([round, inRound], index) => (
                <Round key={round} number={index + 1} matches={inRound} />
              ))}
          </ol>
        </div>
      ))}
    </section>
  );
}
