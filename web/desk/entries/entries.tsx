import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import type { Body } from "../../api/client.ts";
import { useRead } from "../../api/reads.ts";
import type { Send } from "../../api/writes.ts";
import { Entrant, type Entry, useEntries } from "../../competition/entrants.tsx";
import { Editor } from "../../kit/editor.tsx";
import { Check, Field, Select } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import { Badge, Page } from "../../kit/surfaces.tsx";
import { count, sentence } from "../../kit/words.ts";
import { AddEntries } from "./add-entries.tsx";
import { divisionQuery, inDivision, useDivisionChoice } from "./divisions.tsx";

type Patch = Body<"PATCH /entries/{code}">;

const STATUSES = ["accepted", "wildcard", "qualifier", "registered", "alternate", "withdrawn", "official"] as const;

function readEntry(fields: Fields): { patch: Patch; image: File | undefined } {
  const patch = {
    name: fields.required("name"),
    code: fields.required("code"),
    emoji: fields.text("emoji") ?? null,
    status: fields.text("status") as Patch["status"],
    position: fields.number("position"),
    rookie: fields.checked("rookie"),
  };
  return { patch, image: fields.file("image") };
}

async function changeEntry(send: Send, code: string, { patch, image }: ReturnType<typeof readEntry>): Promise<void> {
  const params = { code };
  if (image) await send("PUT /teams/{code}/image", { params, body: image, headers: { "content-type": image.type } });
  await send("PATCH /entries/{code}", { params, body: patch });
}

function controlsFor(entry: Entry | undefined): ReactNode {
  const statuses = [...new Set([...STATUSES, entry?.status ?? "accepted"])];
  return (
    <>
      <Field label="Name" name="name" defaultValue={entry?.name} required />
      <div className="fields">
        <Field label="Code" name="code" defaultValue={entry?.code} required />
        <Field label="Emoji" name="emoji" defaultValue={entry?.emoji ?? ""} />
        <Select
          label="Status"
          name="status"
          defaultValue={entry?.status}
          options={statuses.map((status) => [status, sentence(status)])}
        />
        <Field label="Move to position" name="position" type="number" min={1} />
      </div>
      <Field label="Picture" name="image" type="file" accept="image/png,image/jpeg,image/gif,image/webp" />
      <Check label="Rookie" name="rookie" defaultChecked={entry?.rookie} />
    </>
  );
}

export function Entries(): ReactNode {
  const [division, divisionPicker] = useDivisionChoice();
  const isDrawn = inDivision(useRead("GET /stages").stages, division).length > 0;
  const entries = inDivision(useEntries().values(), division).filter(({ status }) => status !== "member");
  const actions = (
    <>
      {divisionPicker}
      {entries.length > 1 && !isDrawn && (
        <Link className="button primary" href={`/desk/draw${divisionQuery(division)}`}>
          Next: make the draw <ArrowRight />
        </Link>
      )}
    </>
  );
  const hint = isDrawn && "Most draws keep the field that they were made with. To change one, see Draw.";
  return (
    <Page title="Entries" hint={hint} actions={actions}>
      <div className="split even">
        <AddEntries division={division} />
        <Editor
          title={count(entries.length, "entry", "entries")}
          noun="entry"
          empty="Nobody has entered yet."
          rows={entries}
          keyOf={({ code }) => code}
          nameOf={({ name }) => name}
          columns={[
            { title: "Seed", kind: "number", cell: (entry) => entries.indexOf(entry) + 1 },
            { title: "Name", kind: "main", cell: ({ code }) => <Entrant code={code} linked /> },
            { title: "Code", kind: "minor", cell: ({ code }) => <span className="hint">{code}</span> },
            entries.some(({ status }) => status !== "accepted") && {
              title: "Status",
              cell: ({ status }) => status !== "accepted" && <Badge>{sentence(status)}</Badge>,
            },
          ]}
          controls={controlsFor}
          read={readEntry}
          change={changeEntry}
          remove={(send, code) => send("DELETE /entries/{code}", { params: { code } })}
        />
      </div>
    </Page>
  );
}
