import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import { useEntryOptions } from "../competition/entrants.tsx";
import { arenaTitle } from "../competition/venue.ts";
import { Editor } from "../kit/editor.tsx";
import { Checks, Field, Select } from "../kit/fields.tsx";
import { Page, Swatch } from "../kit/surfaces.tsx";
import { duration } from "../kit/words.ts";

/** Not a colour picker, which can hold neither "no colour" nor a name. */
function ColourField({ colour }: { colour: string | null | undefined }): ReactNode {
  return <Field label="Colour" name="colour" defaultValue={colour ?? ""} hint="Such as green or #ff6600. Optional." />;
}

function coloured(name: string, colour: string | null | undefined): ReactNode {
  return (
    <>
      <Swatch colour={colour} />
      {name}
    </>
  );
}

function Arenas(): ReactNode {
  return (
    <Editor
      title="Arenas"
      noun="arena"
      empty="With no arenas, matches are played one at a time."
      rows={Object.values(useRead("GET /arenas").arenas)}
      keyOf={({ name }) => name}
      nameOf={(arena) => arenaTitle(arena)}
      columns={[
        { title: "Shown as", kind: "main", cell: (arena) => coloured(arenaTitle(arena), arena.colour) },
        { title: "Name", kind: "minor", cell: ({ name }) => name },
      ]}
      controls={(arena) => (
        <>
          <Field label="Name" name="name" defaultValue={arena?.name} placeholder="A" required />
          <Field label="Shown as" name="display_name" defaultValue={arena?.display_name} placeholder="Main hall" />
          <ColourField colour={arena?.colour} />
        </>
      )}
      read={(fields) => ({
        name: fields.required("name"),
        display_name: fields.text("display_name"),
        colour: fields.text("colour") ?? null,
      })}
      create={(send, body) => send("POST /arenas", { body })}
      change={(send, name, body) => send("PATCH /arenas/{name}", { params: { name }, body })}
      remove={(send, name) => send("DELETE /arenas/{name}", { params: { name } })}
    />
  );
}

function Corners(): ReactNode {
  return (
    <Editor
      title="Corners"
      noun="corner"
      empty="Add corners if teams start from coloured zones."
      rows={Object.values(useRead("GET /corners").corners)}
      keyOf={({ number }) => String(number)}
      nameOf={({ number }) => `corner ${number}`}
      columns={[{ title: "Corner", kind: "main", cell: ({ number, colour }) => coloured(`Corner ${number}`, colour) }]}
      controls={(corner) => <ColourField colour={corner?.colour} />}
      read={(fields) => ({ colour: fields.text("colour") ?? null })}
      create={(send, body) => send("POST /corners", { body })}
      change={(send, number, body) => send("PATCH /corners/{number}", { params: { number }, body })}
      remove={(send, number) => send("DELETE /corners/{number}", { params: { number } })}
    />
  );
}

function Shepherds(): ReactNode {
  return (
    <Editor
      title="Shepherds"
      noun="shepherd"
      empty="Shepherds fetch teams from their pits."
      rows={Object.values(useRead("GET /shepherds").shepherds)}
      keyOf={({ name }) => name}
      nameOf={({ name }) => name}
      columns={[
        { title: "Name", kind: "main", cell: ({ name, colour }) => coloured(name, colour) },
        { title: "Sets off", cell: ({ signal }) => `${duration(signal)} before` },
      ]}
      controls={(shepherd) => (
        <>
          <Field label="Name" name="name" defaultValue={shepherd?.name} required />
          <Field
            label="Sets off (seconds before the match)"
            name="signal"
            type="number"
            defaultValue={shepherd?.signal}
          />
          <ColourField colour={shepherd?.colour} />
        </>
      )}
      read={(fields) => ({
        name: fields.required("name"),
        signal: fields.number("signal"),
        colour: fields.text("colour") ?? null,
      })}
      create={(send, body) => send("POST /shepherds", { body })}
      change={(send, name, body) => send("PATCH /shepherds/{name}", { params: { name }, body })}
      remove={(send, name) => send("DELETE /shepherds/{name}", { params: { name } })}
    />
  );
}

function Locations(): ReactNode {
  const shepherds = Object.keys(useRead("GET /shepherds").shepherds).map((name) => [name, name] as const);
  const teams = useEntryOptions();
  return (
    <Editor
      title="Locations"
      noun="location"
      empty="Say where teams are based, such as their pits, so that shepherds can find them."
      rows={Object.entries(useRead("GET /locations").locations).map(([name, location]) => ({ name, ...location }))}
      keyOf={({ name }) => name}
      nameOf={({ display_name }) => display_name}
      columns={[
        { title: "Location", kind: "main", cell: ({ display_name }) => display_name },
        { title: "Shepherd", kind: "minor", cell: ({ shepherds: own }) => own && coloured(own.name, own.colour) },
        { title: "Teams", kind: "number", cell: (location) => location.teams.length },
      ]}
      controls={(location) => (
        <>
          <div className="fields">
            <Field label="Name" name="name" defaultValue={location?.name} required />
            <Field label="Shown as" name="display_name" defaultValue={location?.display_name} />
          </div>
          <Select
            label="Shepherd"
            name="shepherd"
            defaultValue={location?.shepherds?.name}
            options={[["", "None"], ...shepherds]}
          />
          <Checks label="Teams" name="teams" options={teams} checked={location?.teams} />
        </>
      )}
      read={(fields) => ({
        name: fields.required("name"),
        display_name: fields.text("display_name"),
        shepherd: fields.text("shepherd") ?? null,
        teams: fields.all("teams"),
      })}
      create={(send, body) => send("POST /locations", { body })}
      change={(send, name, body) => send("PATCH /locations/{name}", { params: { name }, body })}
      remove={(send, name) => send("DELETE /locations/{name}", { params: { name } })}
    />
  );
}

export function Venue(): ReactNode {
  return (
    <Page title="Venue" hint="All of this is optional.">
      <div className="split even">
        <Arenas />
        <Corners />
        <Shepherds />
        <Locations />
      </div>
    </Page>
  );
}
