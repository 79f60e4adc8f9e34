import { Upload } from "lucide-react";
import { type ReactNode, useState } from "react";
import { ApiError, type Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import type { Send } from "../api/writes.ts";
import { Dialog } from "../kit/dialog.tsx";
import { Check, Field } from "../kit/fields.tsx";
import { type Fields, Form } from "../kit/form.tsx";
import { Notice } from "../kit/surfaces.tsx";
import { count, freeSlug } from "../kit/words.ts";

type Import = Schemas["Import"];

interface ExportFile extends Record<string, unknown> {
  competition?: { slug?: unknown };
}

/** An import that was refused because of what it would discard. */
interface Clash {
  file: ExportFile;
  slug: string;
}

async function readExport(file: File | undefined): Promise<ExportFile> {
  try {
    const contents = JSON.parse((await file?.text()) ?? "");
    if (contents.format === "matchdesk") return contents;
  } catch {
    // It is told the same as any other file that is no export.
  }
  throw new Error(`${file?.name} is not a whole matchdesk export. Choose a file saved by “Export everything”.`);
}

function Outcome({ imported }: { imported: Import }): ReactNode {
  const { competition, name, outcome, entries, results, backup } = imported;
  const verb = { created: "was added", updated: "was replaced", unchanged: "is the same as the file" }[outcome];
  return (
    <div className="stack">
      <Notice tone="good">
        <p>{`${name} ${verb}. It has ${count(entries, "entry", "entries")} and ${count(results, "result")}.`}</p>
        {imported.default && <p>It is the default: the one that people see first.</p>}
        {backup && <p>What it replaced is in the backup {backup.split(/[\\/]/).at(-1)}, on the server.</p>}
      </Notice>
      <div className="row">
        <a className="button primary" href={`/ui/competitions/${competition}/desk`}>
          Open it
        </a>
      </div>
    </div>
  );
}

function Steps(): ReactNode {
  const { competitions } = useRead("GET /competitions");
  const [[clash, setClash], [imported, setImported]] = [useState<Clash>(), useState<Import>()];

  async function start(send: Send, fields: Fields): Promise<void> {
    const file = await readExport(fields.file("file"));
    const taken = competitions.map(({ slug }) => slug);
    const competition = fields.checked("copy") ? freeSlug(String(file.competition?.slug), taken, "copy") : undefined;
    try {
      setImported(await send("POST /imports", { query: { competition }, body: file }));
    } catch (error) {
      if (!(error instanceof ApiError && typeof error.details.replaces === "string")) throw error;
      setClash({ file, slug: error.details.replaces });
    }
  }

  async function replace(send: Send, { file, slug }: Clash): Promise<void> {
    setImported(await send("POST /imports", { query: { competition: slug, force: "true" }, body: file }));
  }

  if (imported) return <Outcome imported={imported} />;
  if (clash) {
    const back = (
      <button type="button" className="button" onClick={() => setClash(undefined)}>
        Go back
      </button>
    );
    return (
      <Form key="replace" submit="Back up and replace" danger actions={back} onSubmit={(send) => replace(send, clash)}>
        <Notice tone="warn">
          {competitions.find(({ slug }) => slug === clash.slug)?.name} is here already, and may hold work that is not in
          this file. Its entries, draws, results, times, bookings, predictions and scouting records would all become the
          file's. To keep both, go back and import a separate copy.
        </Notice>
      </Form>
    );
  }
  return (
    <Form submit="Import" onSubmit={start}>
      <Field label="File" name="file" type="file" accept=".json" hint="One saved by “Export everything”." required />
      <Check label="As a separate copy, even if that competition is here already" name="copy" />
    </Form>
  );
}

export function ImportCompetition(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="button" onClick={() => setOpen(true)}>
        <Upload /> Import a competition
      </button>
      {isOpen && (
        <Dialog title="Import a competition" onClose={() => setOpen(false)}>
          <Steps />
        </Dialog>
      )}
    </>
  );
}
