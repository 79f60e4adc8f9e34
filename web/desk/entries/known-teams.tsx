import type { ReactNode } from "react";
import { useOptionalRead } from "../../api/reads.ts";
import { useCompetition } from "../../competition/competition.ts";
import { folded } from "../../kit/words.ts";

const MAX_SUGGESTIONS = 5;

/** Completes the last line of a list from the teams that have not entered here. */
export function KnownTeams({ text, onChange }: { text: string; onChange(text: string): void }): ReactNode {
  const { slug } = useCompetition();
  const start = text.lastIndexOf("\n") + 1;
  const typing = folded(text.slice(start));
  const teams = useOptionalRead("GET /directory/teams", text !== "" && {}).data?.teams ?? [];
  const suggestions = (typing.length < 2 ? [] : teams).filter(
    ({ name, entries }) =>
      folded(name) !== typing &&
      folded(name).includes(typing) &&
      entries.every(({ competition }) => competition !== slug),
  );
  if (suggestions.length === 0) return null;
  return (
    <div className="row">
      <span className="hint">Known teams:</span>
      {suggestions.slice(0, MAX_SUGGESTIONS).map(({ id, name }) => (
        <button
          key={id}
          type="button"
          className="button"
          onClick={({ currentTarget }) => {
            onChange(`${text.slice(0, start)}${name}\n`);
            currentTarget.form?.querySelector("textarea")?.focus();
          }}
        >
          <span className="clipped">{name}</span>
        </button>
      ))}
    </div>
  );
}
