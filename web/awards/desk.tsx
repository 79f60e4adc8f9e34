import { type ReactNode, useId } from "react";
import { useRead } from "../api/reads.ts";
import type { Send } from "../api/writes.ts";
import { Entrant, useEntryOptions } from "../competition/entrants.tsx";
import { Editor } from "../kit/editor.tsx";
import { Checks, Field } from "../kit/fields.tsx";
import { Page } from "../kit/surfaces.tsx";
import { folded } from "../kit/words.ts";
import { Podiums } from "./award-list.tsx";
import { awardName, awardTitle, COMPUTED_AWARDS } from "./awards.ts";

function NameField(): ReactNode {
  const list = useId();
  const hint = "To overrule the results, choose First place, Second place, Third place or Best rookie.";
  return (
    <>
      <Field label="Award" name="name" list={list} placeholder="Fair play" hint={hint} required />
      <datalist id={list}>
        {[...COMPUTED_AWARDS.values()].map((title) => (
          <option key={title} value={title} />
        ))}
      </datalist>
    </>
  );
}

export function AwardsDesk(): ReactNode {
  const { awards } = useRead("GET /awards/given");
  const entrants = useEntryOptions();

  function give(send: Send, { name, teams }: (typeof awards)[number]): unknown {
    const taken = awards.find((award) => folded(awardTitle(award.name)) === folded(awardTitle(name)));
    if (taken) throw new Error(`${awardTitle(taken.name)} has been given already. Edit it to change who wins it.`);
    return send("PUT /awards/{name}", { params: { name }, body: { teams } });
  }

  return (
    <Page title="Awards" hint="The podium follows from the results. Any other award is yours to give.">
      <Editor
        title="Given by you"
        noun="award"
        hint="The public sees an award as soon as it is given, so wait for the ceremony."
        empty="No award has been given."
        rows={awards}
        keyOf={({ name }) => name}
        nameOf={({ name }) => awardTitle(name)}
        columns={[
          { title: "Award", cell: ({ name }) => awardTitle(name) },
          {
            title: "Won by",
            kind: "main",
            cell: ({ teams }) =>
              teams.length > 0 ? teams.map((code) => <Entrant key={code} code={code} />) : "Nobody",
          },
        ]}
        controls={(award) => (
          <>
            {!award && <NameField />}
            <Checks label="Won by" name="teams" options={entrants} checked={award?.teams} />
          </>
        )}
        read={(fields) => ({ name: awardName(fields.required("name")), teams: fields.all("teams") })}
        create={give}
        change={(send, name, { teams }) => send("PUT /awards/{name}", { params: { name }, body: { teams } })}
        remove={(send, name) => send("DELETE /awards/{name}", { params: { name } })}
      />
      <Podiums />
    </Page>
  );
}
