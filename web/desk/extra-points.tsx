import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import { Entrant, useEntryOptions } from "../competition/entrants.tsx";
import { useStageName } from "../competition/stages.tsx";
import { signed } from "../competition/tie-breaks.ts";
import { Editor } from "../kit/editor.tsx";
import { Field, NUMBER, type Option, Select } from "../kit/fields.tsx";
import { Page } from "../kit/surfaces.tsx";

const EVERY_TABLE = "Every table";

export function ExtraPoints(): ReactNode {
  const { external_points } = useRead("GET /external-points");
  const [{ stages }, stageName, entrants] = [useRead("GET /stages"), useStageName(), useEntryOptions()];
  const tables = stages.filter(({ type }) => type === "league").map((stage): Option => [stage.slug, stageName(stage)]);
  const nameOf = (options: Option[], value: unknown): string | undefined => options.find(([own]) => own === value)?.[1];
  return (
    <Page title="Extra points" hint="Bonuses and penalties from outside the matches. The standings count them at once.">
      <Editor
        title="Given so far"
        noun="points"
        empty="Nobody has a bonus or a penalty."
        rows={external_points}
        keyOf={({ id }) => id}
        nameOf={({ team, league_points }) => `the ${signed(league_points)} of ${nameOf(entrants, team) ?? team}`}
        columns={[
          {
            title: "Team",
            kind: "main",
            cell: ({ team, label }) => (
              <>
                <Entrant code={team} />
                <p className="hint">{label}</p>
              </>
            ),
          },
          tables.length > 1 && {
            title: "Counts in",
            kind: "minor",
            cell: ({ stage }) => nameOf(tables, stage) ?? EVERY_TABLE,
          },
          { title: "Points", kind: "number", cell: ({ league_points }) => signed(league_points) },
          external_points.some(({ game_points }) => game_points) && {
            title: "Score",
            kind: "number",
            cell: ({ game_points = 0 }) => signed(game_points),
          },
        ]}
        controls={(row) => (
          <>
            <Select
              label="Team"
              name="team"
              options={[["", "Choose"], ...entrants]}
              defaultValue={row?.team}
              required
            />
            <Field
              label="Points in the table"
              name="league_points"
              {...NUMBER}
              step="any"
              defaultValue={row?.league_points}
              hint="Negative for a penalty."
              required
            />
            <Field
              label="Added to their score"
              name="game_points"
              {...NUMBER}
              step="any"
              defaultValue={row?.game_points || undefined}
              hint="Optional. It counts as goals or game points do."
            />
            <Field label="Reason" name="label" defaultValue={row?.label} hint="Optional, and not private." />
            {tables.length > 0 && (
              <Select
                label="Counts in"
                name="stage"
                options={[["", EVERY_TABLE], ...tables]}
                defaultValue={row?.stage ?? ""}
              />
            )}
          </>
        )}
        read={(fields) => ({
          team: fields.required("team"),
          league_points: fields.number("league_points") ?? 0,
          game_points: fields.number("game_points") ?? 0,
          label: fields.required("label"),
          stage: fields.text("stage") ?? null,
        })}
        create={(send, body) => send("POST /external-points", { body })}
        change={(send, id, body) => send("PATCH /external-points/{id}", { params: { id }, body })}
        remove={(send, id) => send("DELETE /external-points/{id}", { params: { id } })}
      />
    </Page>
  );
}
