import { ArrowDown, ArrowUp, Hash } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { ApiError } from "../../api/client.ts";
import { useWrite } from "../../api/writes.ts";
import { Entrant, type Entry } from "../../competition/entrants.tsx";
import { FormButton, IconButton } from "../../kit/dialog.tsx";
import { Field, NUMBER } from "../../kit/fields.tsx";
import { Notice, Section } from "../../kit/surfaces.tsx";
import { Table } from "../../kit/table.tsx";

function moved(entries: readonly Entry[], entry: Entry, index: number): string[] {
  return entries
    .filter((other) => other !== entry)
    .toSpliced(index, 0, entry)
    .map(({ code }) => code);
}

/** A move shows at once. Those made while it is being saved go together in the next write, so none is lost. */
function useOrder(
  stored: readonly Entry[],
): [order: readonly Entry[], reorder: (codes: string[]) => void, error?: Error] {
  const write = useWrite();
  const [wanted, setWanted] = useState<string[]>();
  const [sent, setSent] = useState<string[]>();
  useEffect(() => {
    if (!wanted || sent) return;
    setSent(wanted);
    void write
      .run((send) => send("PUT /entries/order", { body: { entries: wanted } }))
      .then((isSaved) => {
        setWanted((latest) => (isSaved && latest !== wanted ? latest : undefined));
        setSent(undefined);
      });
  });
  const ranks = new Map(wanted?.map((code, index) => [code, index]));
  const rankOf = ({ code }: Entry): number => ranks.get(code) ?? ranks.size;
  return [stored.toSorted((a, b) => rankOf(a) - rankOf(b)), setWanted, write.error];
}

interface OrderProps {
  title: string;
  hint?: string;
  entries: readonly Entry[];
}

/** A list whose order matters, with buttons to change it. */
export function Order({ title, hint, entries }: OrderProps): ReactNode {
  const [order, reorder, error] = useOrder(entries);
  const [news, setNews] = useState("");
  const indexes = new Map(order.map((entry, index) => [entry, index]));
  const isPlayed = error instanceof ApiError && error.refusal?.reason === "played_matches";

  function step(entry: Entry, by: number): void {
    const index = (indexes.get(entry) ?? 0) + by;
    if (!order[index]) return;
    reorder(moved(order, entry, index));
    setNews(`${entry.name} is now number ${index + 1}.`);
  }

  function actionsFor(entry: Entry): ReactNode {
    return (
      <>
        <IconButton icon={ArrowUp} label={`Move ${entry.name} up`} onClick={() => step(entry, -1)} />
        <IconButton icon={ArrowDown} label={`Move ${entry.name} down`} onClick={() => step(entry, 1)} />
        <FormButton
          icon={Hash}
          title={`Give ${entry.name} a number`}
          submit="Move"
          done="Moved"
          onSubmit={(send, fields) =>
            send("PUT /entries/order", { body: { entries: moved(order, entry, (fields.number("number") ?? 1) - 1) } })
          }
        >
          <Field
            {...NUMBER}
            label={`Number, from 1 to ${order.length}`}
            name="number"
            min={1}
            max={order.length}
            required
          />
        </FormButton>
      </>
    );
  }

  return (
    <Section title={title} hint={hint}>
      {error && (
        <Notice tone="bad">
          {isPlayed ? "That would change who is in a match that has been played, so the order stays." : error.message}
        </Notice>
      )}
      <p className="unseen" role="status">
        {error ? "" : news}
      </p>
      <Table
        label={title}
        rows={order}
        keyOf={({ id }) => id}
        columns={[
          { title: "No.", kind: "number", cell: (entry) => (indexes.get(entry) ?? 0) + 1 },
          { title: "Name", kind: "main", cell: ({ code }) => <Entrant code={code} /> },
          { title: "Actions", kind: "actions", cell: actionsFor },
        ]}
      />
    </Section>
  );
}
