import { DatabaseBackup, Download, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { addressOf } from "../api/client.ts";
import type { Send } from "../api/writes.ts";
import { useCompetition, useRunsServer } from "../competition/competition.ts";
import { FormButton } from "../kit/dialog.tsx";
import { Check, Field } from "../kit/fields.tsx";
import { type Fields, Form } from "../kit/form.tsx";
import { Page, Section } from "../kit/surfaces.tsx";
import { Divisions } from "./entries/divisions.tsx";
import { ImportCompetition } from "./import-competition.tsx";
import { ZoneSelect } from "./new-competition.tsx";

export function Settings(): ReactNode {
  const { slug, name, timezone, default: isDefault } = useCompetition();
  const runsServer = useRunsServer();
  const params = { slug };

  function save(send: Send, fields: Fields): Promise<unknown> {
    const body = {
      name: fields.text("name"),
      timezone: fields.text("timezone"),
      default: fields.checked("default") || undefined,
    };
    return send("PATCH /competitions/{slug}", { params, body });
  }

  async function remove(send: Send, fields: Fields): Promise<void> {
    if (fields.text("slug") !== slug) throw new Error(`Type ${slug} to confirm.`);
    await send("DELETE /competitions/{slug}", { params });
    location.assign("/ui/competitions");
  }

  const actions = (
    <>
      <a className="button" href={addressOf("GET /export")} download={`${slug}.json`}>
        <Download /> Export everything
      </a>
      <a className="button" href={addressOf("GET /export", { query: { format: "tods" } })}>
        <Download /> Export as TODS
      </a>
      {runsServer && (
        <FormButton
          icon={Trash2}
          label="Delete"
          title={`Delete ${name}`}
          submit="Delete for good"
          danger
          onSubmit={remove}
        >
          <p>Its entries, draws and results go with it. Export it first if you may want it back.</p>
          <Field label={`Type ${slug} to confirm`} name="slug" required />
        </FormButton>
      )}
    </>
  );
  return (
    <Page title="Settings" actions={actions}>
      <div className="split even">
        <div className="card padded">
          <Form key={slug} submit="Save" done="Saved" onSubmit={save}>
            <Field label="Name" name="name" defaultValue={name} required />
            <ZoneSelect zone={timezone} />
            {runsServer && !isDefault && (
              <Check label="Make it the default: the one that people see first" name="default" />
            )}
          </Form>
        </div>
        <Divisions />
      </div>
      {runsServer && (
        <Section
          title="The whole server"
          hint="A backup holds every competition, with personal details and webhooks' secrets, so keep it safe."
        >
          <div className="row">
            <a className="button" href={addressOf("GET /backup")} download>
              <DatabaseBackup /> Download a backup
            </a>
            <ImportCompetition />
          </div>
        </Section>
      )}
    </Page>
  );
}
