import "./entries.css";
import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useRead } from "../../api/reads.ts";
import { type Entry, useEntries } from "../../competition/entrants.tsx";
import { useChoice } from "../../kit/choice.ts";
import { type Option, Tabs } from "../../kit/fields.tsx";
import { Notice, Page } from "../../kit/surfaces.tsx";
import { count } from "../../kit/words.ts";
import { Undrawn } from "../draw/late-entrant.tsx";
import { AddEntries } from "./add-entries.tsx";
import { CheckIn } from "./check-in.tsx";
import { Divisions, divisionQuery, inDivision, useDivisionChoice } from "./divisions.tsx";
import { useLikelyDoubles } from "./doubles.ts";
import { EntryLists } from "./entry-lists.tsx";
import { Order } from "./order.tsx";
import { People } from "./people.tsx";
import { isPlaced } from "./statuses.ts";

const VIEWS: Option[] = [
  ["", "List"],
  ["seeds", "Seeds"],
  ["check-in", "Check-in"],
  ["people", "People"],
  ["divisions", "Divisions"],
];

function Seeds({ entries, isDrawn }: { entries: readonly Entry[]; isDrawn: boolean }): ReactNode {
  const alternates = entries.filter(({ status }) => status === "alternate");
  const hint = isDrawn
    ? "Best first. Most draws keep the seeds that they were made with; this order is for the next."
    : "Best first. The draw seeds in this order, unless it is told otherwise.";
  return (
    <>
      <Order title="Seeds" hint={hint} entries={entries.filter(isPlaced)} />
      {alternates.length > 1 && <Order title="Alternates" hint="First in line first." entries={alternates} />}
    </>
  );
}

export function Entries(): ReactNode {
  const [slug, divisionPicker] = useDivisionChoice();
  const division = useRead("GET /divisions").divisions.find((each) => each.slug === slug);
  const isDrawn = inDivision(useRead("GET /stages").stages, slug).length > 0;
  const entries = inDivision(useEntries().values(), slug).filter(({ status }) => status !== "member");
  const [doubles, dismiss] = useLikelyDoubles();
  const [chosen, setView] = useChoice("view");
  const [view = ""] = VIEWS.find(([each]) => each === chosen) ?? [];
  const isByDivision = view !== "people" && view !== "divisions";
  const actions = isByDivision && (
    <>
      {divisionPicker}
      {entries.filter(isPlaced).length > 1 && !isDrawn && (
        <Link className="button primary" href={`/desk/draw${divisionQuery(slug)}`}>
          Next: make the draw <ArrowRight />
        </Link>
      )}
    </>
  );
  const hint = isDrawn && view === "" && "Most draws keep the field that they were made with. To change one, see Draw.";
  return (
    <Page title="Entries" hint={hint} actions={actions}>
      <div>
        <Tabs label="View" value={view} options={VIEWS} onChange={setView} />
      </div>
      {view === "" && (
        <>
          <AddEntries division={slug} />
          <Undrawn division={slug} />
          {doubles.length > 0 && (
            <Notice tone="warn">
              <p>{`${doubles[0]?.person.name} may be entered as two people${doubles.length > 1 ? `, and so may ${count(doubles.length - 1, "other")}` : ""}.`}</p>
              <div className="row">
                <button type="button" className="button" onClick={() => setView("people")}>
                  Look at them
                </button>
              </div>
            </Notice>
          )}
          <EntryLists {...{ division, entries, isDrawn }} />
        </>
      )}
      {view === "seeds" && <Seeds key={slug} {...{ entries, isDrawn }} />}
      {view === "check-in" && <CheckIn entries={entries} />}
      {view === "people" && <People doubles={doubles} onDismiss={dismiss} />}
      {view === "divisions" && <Divisions />}
    </Page>
  );
}
