import { Upload, X } from "lucide-react";
import { type DragEvent, type ReactNode, useState } from "react";
import type { Send } from "../../api/writes.ts";
import { IconButton } from "../../kit/dialog.tsx";
import { Fault } from "../../kit/fault.tsx";
import { TextArea } from "../../kit/fields.tsx";
import { Form } from "../../kit/form.tsx";
import { Notice } from "../../kit/surfaces.tsx";
import { count } from "../../kit/words.ts";
import { KnownTeams } from "./known-teams.tsx";
import { ListPreview } from "./list-preview.tsx";
import { type Choices, copyOf, type Preview, requestFor, type Source, usePreview } from "./list-source.ts";

function tally({ rows }: Preview, wanted: Preview["rows"][number]["action"]): number {
  return rows.filter(({ action }) => action === wanted).length;
}

function labelFor(preview: Preview | undefined): string {
  const [added, updated] = preview ? [tally(preview, "add"), tally(preview, "update")] : [0, 0];
  if (added === 0) return updated > 0 ? `Update ${count(updated, "entry", "entries")}` : "Add entries";
  return `Add ${count(added, "entry", "entries")}${updated > 0 ? ` and update ${updated}` : ""}`;
}

function hasProblems({ problems, rows }: Preview): boolean {
  return problems.length > 0 || rows.some((row) => row.problems.length > 0);
}

/** What was settled about a line, or about the columns, holds for as long as the text above it is the same. */
function choicesAfter(choices: Choices, before: Source, after: Source): Choices {
  if (typeof before !== "string" || typeof after !== "string") return {};
  if (after.startsWith(before)) return choices;
  const general = { ...choices, people: {}, namesakes: [], omitted: [] };
  return after.split("\n", 1)[0] === before.split("\n", 1)[0] ? general : {};
}

export function AddEntries({ division }: { division: string | undefined }): ReactNode {
  const [source, setSource] = useState<Source>("");
  const [choices, setChoices] = useState<Choices>({});
  const [outcome, setOutcome] = useState<string>();
  const [isOver, setOver] = useState(false);
  const { preview, error, isCurrent } = usePreview(source, division, choices);

  function take(next: Source): void {
    setChoices(choicesAfter(choices, source, next));
    setSource(next);
    setOutcome(undefined);
  }

  function takeFile(file: File | undefined): void {
    if (file) copyOf(file).then(take, () => setOutcome(`${file.name} could not be read. Is it a folder?`));
  }

  function drag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type === "drop") takeFile(event.dataTransfer.files[0]);
  }

  async function add(send: Send): Promise<void> {
    const request = requestFor(source, division, choices);
    const seen = isCurrent && preview ? preview : await send("POST /entries/preview", request);
    if (hasProblems(seen)) throw new Error("Nothing was added. First put right the problems that are shown above.");
    const needsLook = seen.has_header || seen.notices[0] || seen.rows.some((row) => row.known[0] || row.notices[0]);
    if (seen !== preview && needsLook)
      throw new Error("Nothing was added yet. Look over the preview, then add the list.");
    const answer = await send("POST /entries", request);
    take("");
    if (!("entries" in answer)) return;
    const updated = answer.updated ? ` and updated ${answer.updated.length}` : "";
    const { public: open = [], private: kept = [] } = (seen.columns.length > 1 && answer.columns) || {};
    const ways = [open[0] && `Public: ${open.join(", ")}.`, kept[0] && `Private: ${kept.join(", ")}.`];
    setOutcome([`Added ${answer.entries.length}${updated}.`, ...ways].filter(Boolean).join(" "));
  }

  const upload = (
    <label className="button">
      <Upload /> Upload a file
      <input
        type="file"
        className="unseen"
        accept=".csv,.tsv,.txt,.xlsx"
        onChange={({ target }) => {
          takeFile(target.files?.[0]);
          target.value = "";
        }}
      />
    </label>
  );
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the upload button does the same without dragging
    <div className="card padded stack list-drop" data-over={isOver} onDragOver={drag} onDragLeave={drag} onDrop={drag}>
      <Form submit={labelFor(isCurrent ? preview : undefined)} onSubmit={add} actions={upload}>
        {typeof source === "string" ? (
          <>
            <TextArea
              label="Names, one to a line"
              hint="Best seed first. You can also paste cells from a spreadsheet, or drop a CSV or Excel file here."
              placeholder={"🦊 Ashford Foxes\nBayside Rovers\nCamden Town"}
              rows={8}
              required
              value={source}
              onChange={({ target }) => take(target.value)}
            />
            <KnownTeams text={source} onChange={take} />
          </>
        ) : (
          <div className="list-file">
            <b className="clipped">{source.name}</b>
            <IconButton icon={X} label="Put this file away" onClick={() => take("")} />
          </div>
        )}
        {error && <Fault error={error} />}
        {preview && (
          <ListPreview {...{ preview, choices, isCurrent }} choose={(more) => setChoices({ ...choices, ...more })} />
        )}
      </Form>
      {outcome && <Notice>{outcome}</Notice>}
    </div>
  );
}
