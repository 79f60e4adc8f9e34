import { Upload } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Body, Schemas } from "../../api/client.ts";
import { useOptionalRead } from "../../api/reads.ts";
import type { Send } from "../../api/writes.ts";
import { useCompetition } from "../../competition/competition.ts";
import { FormButton } from "../../kit/dialog.tsx";
import { Check, Field, TextArea } from "../../kit/fields.tsx";
import { type Fields, Form } from "../../kit/form.tsx";
import { Notice } from "../../kit/surfaces.tsx";
import { count, folded } from "../../kit/words.ts";
import { isTable, namesIn } from "./pasted.ts";

type Known = Schemas["DirectoryTeam"];

const MAX_SUGGESTIONS = 5;

/** Teams of the directory that have not entered here, by folded name. */
function useKnownTeams(isWanted: boolean): Map<string, Known> {
  const { slug } = useCompetition();
  const teams = useOptionalRead("GET /directory/teams", isWanted && {}).data?.teams ?? [];
  const elsewhere = teams.filter(({ entries }) => entries.every(({ competition }) => competition !== slug));
  return new Map(elsewhere.map((team) => [folded(team.name), team]));
}

export function AddEntries({ division }: { division: string | undefined }): ReactNode {
  const [text, setText] = useState("");
  const [notices, setNotices] = useState<string[]>([]);
  const known = useKnownTeams(text !== "");
  const names = isTable(text) ? [] : namesIn(text);
  const recognised = names.filter(({ name }) => known.has(folded(name)));
  const typing = folded(text.slice(text.lastIndexOf("\n") + 1));
  const suggestions = typing.length < 2 ? [] : [...known].filter(([name]) => name !== typing && name.includes(typing));

  async function add(send: Send, body: Body<"POST /entries">, headers?: Record<string, string>): Promise<void> {
    const answer = await send("POST /entries", { query: { division }, body, headers });
    setNotices(("notices" in answer && answer.notices) || []);
  }

  function addPasted(send: Send, fields: Fields): Promise<void> {
    if (isTable(text)) return add(send, text, { "content-type": "text/csv" });
    const teamOf = (name: string): string | undefined =>
      fields.checked("link") ? known.get(folded(name))?.id : undefined;
    return add(
      send,
      names.map((entry) => ({ ...entry, team_id: teamOf(entry.name) })),
    );
  }

  const upload = (
    <FormButton
      icon={Upload}
      label="Upload CSV"
      title="Upload entries"
      submit="Upload"
      done="Added"
      onSubmit={(send, fields) => add(send, fields.file("file") ?? "", { "content-type": "text/csv" })}
    >
      <Field
        label="File"
        name="file"
        type="file"
        accept=".csv,.tsv,.txt"
        required
        hint="One name to a line, or columns headed name and perhaps code, emoji and any of your own."
      />
    </FormButton>
  );
  return (
    <div className="card padded stack">
      <Form
        submit={names.length > 0 ? `Add ${count(names.length, "entry", "entries")}` : "Add entries"}
        onSubmit={addPasted}
        onDone={() => setText("")}
        actions={upload}
      >
        <TextArea
          label="Names, one to a line"
          hint="Best seed first. You can also paste cells from a spreadsheet, with a column headed “name”."
          placeholder={"🦊 Ashford Foxes\nBayside Rovers\nCamden Town"}
          rows={8}
          required
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        {suggestions.length > 0 && (
          <div className="row">
            <span className="hint">Known teams:</span>
            {suggestions.slice(0, MAX_SUGGESTIONS).map(([, { id, name }]) => (
              <button
                key={id}
                type="button"
                className="button"
                onClick={({ currentTarget }) => {
                  setText(`${text.slice(0, text.lastIndexOf("\n") + 1)}${name}\n`);
                  currentTarget.form?.querySelector("textarea")?.focus();
                }}
              >
                <span className="clipped">{name}</span>
              </button>
            ))}
          </div>
        )}
        {recognised.length > 0 && (
          <Check
            name="link"
            defaultChecked
            label={`Keep the history of ${count(recognised.length, "team")} known from other competitions`}
          />
        )}
      </Form>
      {notices.map((notice) => (
        <Notice key={notice} tone="warn">
          {notice}
        </Notice>
      ))}
    </div>
  );
}
