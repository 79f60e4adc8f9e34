import { UserMinus } from "lucide-react";
import type { ReactNode } from "react";
import { type Send, useWrite } from "../../api/writes.ts";
import type { Entry } from "../../competition/entrants.tsx";
import { FormButton } from "../../kit/dialog.tsx";
import { Fault } from "../../kit/fault.tsx";
import { Section } from "../../kit/surfaces.tsx";
import { useFirst } from "../../kit/table.tsx";
import { count } from "../../kit/words.ts";
import { useEntrySearch } from "./entry-lists.tsx";
import { isPlaced } from "./statuses.ts";

function Arrival({ entry: { code, name, status, checked_in_at } }: { entry: Entry }): ReactNode {
  const write = useWrite();
  const route = `${checked_in_at ? "DELETE" : "POST"} /entries/{code}/check-in` as const;
  return (
    <li className="stack">
      <label className="card check arrival" aria-busy={write.pending}>
        <input
          type="checkbox"
          checked={Boolean(checked_in_at) !== write.pending}
          onChange={() => write.pending || write.run((send) => send(route, { params: { code } }))}
        />
        <bdi>{name}</bdi>
        {status === "alternate" && <span className="hint">Alternate</span>}
      </label>
      {write.error && <Fault error={write.error} />}
    </li>
  );
}

function WithdrawAbsent({ absent }: { absent: readonly Entry[] }): ReactNode {
  async function withdraw(send: Send): Promise<void> {
    for (const { code } of absent)
      await send("PATCH /entries/{code}", { params: { code }, body: { status: "withdrawn" } });
  }
  return (
    <FormButton
      icon={UserMinus}
      label="Withdraw the absent"
      title="Withdraw those who have not checked in"
      submit={`Withdraw ${count(absent.length, "entry", "entries")}`}
      done="Withdrawn"
      danger
      onSubmit={withdraw}
    >
      <p>{absent.map(({ name }) => name).join(", ")}</p>
      <p className="hint">Each can be brought back from the list of entries.</p>
    </FormButton>
  );
}

export function CheckIn({ entries }: { entries: readonly Entry[] }): ReactNode {
  const expected = entries.filter((entry) => isPlaced(entry) || entry.status === "alternate");
  const [matches, search] = useEntrySearch(expected.length);
  const byName = expected.filter(matches).sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  const [shown, more] = useFirst(byName, 200);
  const arrived = expected.filter(({ checked_in_at }) => checked_in_at);
  const absent = expected.filter((entry) => isPlaced(entry) && !entry.checked_in_at);
  return (
    <Section
      title={`${arrived.length} of ${expected.length} checked in`}
      hint="Tick each as they arrive. Only admins see this."
      actions={
        <>
          {search}
          {arrived.length > 0 && absent.length > 0 && <WithdrawAbsent absent={absent} />}
        </>
      }
    >
      <ul className="grid">
        {shown.map((entry) => (
          <Arrival key={entry.id} entry={entry} />
        ))}
      </ul>
      {more}
    </Section>
  );
}
