import { Pencil } from "lucide-react";
import type { ReactNode } from "react";
import type { Body } from "../../api/client.ts";
import { useRead } from "../../api/reads.ts";
import type { Send } from "../../api/writes.ts";
import { type Entry, useEntries } from "../../competition/entrants.tsx";
import { FormButton } from "../../kit/dialog.tsx";
import { Check, Field, Select } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import { sentence } from "../../kit/words.ts";
import { DetailBoxes, readDetails } from "./details.tsx";
import { readWaiver, WaiveLimits } from "./eligibility.tsx";
import { PLACED } from "./statuses.ts";

type Patch = Body<"PATCH /entries/{code}">;

const STATUSES = [...PLACED, "registered", "alternate", "unpaired", "withdrawn", "official"] as const;

/** Only what differs is sent, so that the audit trail says what was changed. */
function readChanges(fields: Fields, entry: Entry): Patch {
  const form = {
    name: fields.required("name"),
    code: fields.required("code"),
    emoji: fields.text("emoji") ?? null,
    status: fields.text("status") ?? entry.status,
    division: fields.text("division") ?? entry.division,
    rookie: fields.checked("rookie"),
    ...readDetails(fields, entry),
  };
  const stored: Record<string, unknown> = { personal: {}, ...entry };
  const spelled = (value: unknown): string =>
    JSON.stringify(value instanceof Object ? Object.entries(value).sort() : value);
  return Object.fromEntries(Object.entries(form).filter(([key, value]) => spelled(value) !== spelled(stored[key])));
}

async function savePicture(send: Send, fields: Fields, params: { code: string }): Promise<void> {
  const image = fields.file("image");
  if (image) await send("PUT /teams/{code}/image", { params, body: image, headers: { "content-type": image.type } });
  else if (fields.checked("no image")) await send("DELETE /teams/{code}/image", { params });
}

function Controls({ entry }: { entry: Entry }): ReactNode {
  const twins = [...useEntries().values()]
    .filter(
      ({ team_id, division, name }) => team_id === entry.team_id && division !== entry.division && name === entry.name,
    )
    .map(({ code }) => code);
  const { divisions } = useRead("GET /divisions");
  const isMember = entry.status === "member";
  return (
    <>
      <Field label="Name" name="name" defaultValue={entry.name} required />
      {twins.length > 0 && (
        <Check
          label="Use a new name in their other divisions too"
          name="twins"
          value={twins.join(" ")}
          defaultChecked
        />
      )}
      <div className="fields">
        <Field label="Code" name="code" defaultValue={entry.code} required />
        <Field label="Emoji" name="emoji" defaultValue={entry.emoji ?? ""} />
        {!isMember && (
          <Select
            label="Status"
            name="status"
            defaultValue={entry.status}
            options={[...new Set([...STATUSES, entry.status])].map((status) => [status, sentence(status)])}
          />
        )}
        {!isMember && divisions.length > 1 && (
          <Select
            label="Division"
            name="division"
            defaultValue={entry.division}
            options={divisions.map(({ slug, name }) => [slug, name])}
          />
        )}
      </div>
      <Field label="Picture" name="image" type="file" accept="image/png,image/jpeg,image/gif,image/webp" />
      {entry.image_url && <Check label="Remove the picture" name="no image" />}
      <Check label="Rookie" name="rookie" defaultChecked={entry.rookie} />
      <DetailBoxes entry={entry} />
      {!isMember && <WaiveLimits divisions={divisions} />}
    </>
  );
}

export function EditEntry({ entry }: { entry: Entry }): ReactNode {
  async function save(send: Send, fields: Fields): Promise<void> {
    const [params, changes] = [{ code: entry.code }, readChanges(fields, entry)];
    await savePicture(send, fields, params);
    if (Object.keys(changes).length === 0) return;
    await send("PATCH /entries/{code}", { params, body: { ...changes, ...readWaiver(fields) } });
    for (const code of changes.name ? (fields.text("twins")?.split(" ") ?? []) : []) {
      await send("PATCH /entries/{code}", { params: { code }, body: { name: changes.name } });
    }
  }
  return (
    <FormButton
      icon={Pencil}
      title={`Edit ${entry.name}`}
      submit="Save"
      done="Saved"
      onSubmit={(send, fields) => save(send, fields)}
    >
      <Controls entry={entry} />
    </FormButton>
  );
}
