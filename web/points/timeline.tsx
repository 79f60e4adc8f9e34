import { type ReactNode, useState } from "react";
import type { Schemas } from "../api/client.ts";
import { useOptionalRead } from "../api/reads.ts";
import { Tabs } from "../kit/fields.tsx";
import { Section } from "../kit/surfaces.tsx";
import { useFirst } from "../kit/table.tsx";
import { sentence } from "../kit/words.ts";
import { type Score, useSideName } from "./board.tsx";

export type TimelineEntry = Schemas["TimelineEntry"];

const FIGURES = [
  "points_won",
  "service_points_won",
  "aces",
  "double_faults",
  "winners",
  "forced_errors",
  "unforced_errors",
  "longest_run",
] as const;

export function Statistics({ score: { match, teams, sets, current, unit } }: { score: Score }): ReactNode {
  const [chosen, choose] = useState("");
  const numbers = Array.from({ length: sets.length + (current ? 1 : 0) }, (_, index) => String(index + 1));
  const set = numbers.includes(chosen) ? chosen : "";
  const query = set ? { set: Number(set) } : {};
  const { data } = useOptionalRead("GET /matches/{id}/statistics", { params: { id: match }, query });
  const nameOf = useSideName(match);
  const options = numbers.length > 1 ? numbers.map((number) => [number, `${sentence(unit)} ${number}`] as const) : [];
  return (
    <Section
      title="Statistics"
      actions={<Tabs label="Over" value={set} options={[["", "Match"], ...options]} onChange={choose} />}
    >
      <div className="card table">
        <table className="figures">
          <thead>
            <tr>
              <th scope="col">
                <span className="unseen">Figure</span>
              </th>
              {teams.map((code) => (
                <th key={code} scope="col" className="number">
                  <bdi>{nameOf(code)}</bdi>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {FIGURES.map((figure) => (
              <tr key={figure}>
                <td>{sentence(figure)}</td>
                {teams.map((code) => (
                  <td key={code} className="number">
                    {data?.statistics[code]?.[figure]}
                    {figure === "service_points_won" && ` of ${data?.statistics[code]?.service_points ?? 0}`}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Section>
  );
}

const ERRORS = ["double_fault", "forced_error", "unforced_error"];
const KINDS = { point: "", game: "Game", set: "Whole set", end_period: "Time", start: "Start" };

/** The latest first. `action` is what an umpire can do to an entry. */
export function Timeline({ score, action }: { score: Score; action?(entry: TimelineEntry): ReactNode }): ReactNode {
  const { data } = useOptionalRead("GET /matches/{id}/points", { params: { id: score.match } });
  const [shown, more] = useFirst([...(data?.points ?? [])].reverse(), 8);
  const nameOf = useSideName(score.match);
  return (
    <Section title="Point by point">
      <ol className="card timeline">
        {shown.map((entry) => {
          const { number, kind, winner, result, penalty, boundary, ignored, scoreboard, ends_game } = entry;
          const notes = [
            KINDS[kind],
            result && (ERRORS.includes(result) ? `Opponent's ${result.replace("_", " ")}` : sentence(result)),
            penalty && "Penalty",
            boundary && "Score fixed",
            ignored && "Ignored",
          ];
          return (
            <li key={number} data-ends={ends_game || undefined}>
              <p>
                {winner && <bdi>{nameOf(winner)}</bdi>}
                <span className="hint">{notes.filter(Boolean).join(" · ")}</span>
              </p>
              <b>{scoreboard.split(", ").at(-1)}</b>
              {action?.(entry)}
            </li>
          );
        })}
      </ol>
      {more}
    </Section>
  );
}
