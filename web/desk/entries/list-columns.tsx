import type { ReactNode } from "react";
import { Check, Picker } from "../../kit/fields.tsx";
import { Badge } from "../../kit/surfaces.tsx";
import type { Choices, Choose, Preview } from "./list-source.ts";

type Column = Preview["columns"][number];

const ROLES: Record<Column["role"], string> = {
  name: "Name",
  given_name: "Given name",
  family_name: "Family name",
  member: "Member",
  code: "Code",
  team_number: "Team number",
  seed: "Seed",
  rating: "Rating",
  birth_date: "Birth date",
  emoji: "Emoji",
  division: "Division",
  status: "Status",
  rookie: "Rookie",
  team_id: "Known team",
  public: "Public detail",
  private: "Private detail",
  skip: "Skip",
};

function Visibility({ column, onRole }: { column: Column; onRole(role: string): void }): ReactNode {
  const { role, is_public, heading } = column;
  if (role === "skip") return <Badge>Not kept</Badge>;
  if (role !== "public" && (role !== "private" || is_public)) {
    return is_public ? <Badge tone="accent">Public</Badge> : <Badge tone="good">Private</Badge>;
  }
  return (
    <Check
      label="Public"
      aria-label={`Public: ${heading}`}
      checked={role === "public"}
      onChange={({ target }) => onRole(target.checked ? "public" : "private")}
    />
  );
}

interface Props {
  columns: Column[];
  choices: Choices;
  choose: Choose;
}

export function ListColumns({ columns, choices, choose }: Props): ReactNode {
  function assign({ number }: Column, role: string): void {
    // Only details and members come in several columns, so any other role moves from where it was chosen before.
    const isShared = ["member", "public", "private", "skip"].includes(role);
    const kept = Object.entries(choices.columns ?? {}).filter(([, each]) => isShared || each !== role);
    choose({ columns: { ...Object.fromEntries(kept), [number]: role }, people: {} });
  }
  const shown = columns.map((column) => {
    const role = (choices.columns?.[column.number] ?? column.role) as Column["role"];
    return role === column.role ? column : { ...column, role, is_public: role !== "private" && role !== "birth_date" };
  });
  return (
    <ul className="list-columns" aria-label="Columns">
      {shown.map((column) => (
        <li key={column.number}>
          <div className="list-heading">
            <b>{column.heading}</b>
            <span className="hint clipped">{column.examples.join(" · ") || "Empty"}</span>
          </div>
          <Picker
            label={`What “${column.heading}” becomes`}
            value={column.role}
            options={Object.entries(ROLES).filter(([role]) => role !== "team_id" || role === column.role)}
            onChange={(role) => assign(column, role)}
          />
          <Visibility column={column} onRole={(role) => assign(column, role)} />
          {column.is_public && column.looks_personal && (
            <p className="list-remark tone-warn">This looks personal, and anybody will be able to read it.</p>
          )}
        </li>
      ))}
    </ul>
  );
}
