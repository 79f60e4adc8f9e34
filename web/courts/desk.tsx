import { CloudRain, LayoutGrid, WandSparkles } from "lucide-react";
import { type ReactNode, useState } from "react";
import { serverNow } from "../api/clock.ts";
import { useRead } from "../api/reads.ts";
import { type Send, useWrite } from "../api/writes.ts";
import { useMay } from "../competition/competition.ts";
import { useEntries } from "../competition/entrants.tsx";
import type { Match } from "../competition/matches.ts";
import { dayName, useWallClock } from "../competition/times.ts";
import { DelayForm } from "../desk/delay-form.tsx";
import { useChoice } from "../kit/choice.ts";
import { Dialog } from "../kit/dialog.tsx";
import { Fault } from "../kit/fault.tsx";
import { Field, Select, Tabs } from "../kit/fields.tsx";
import { Form } from "../kit/form.tsx";
import { Empty, Page, Section } from "../kit/surfaces.tsx";
import { useFirst } from "../kit/table.tsx";
import { AutoSchedule } from "./auto-schedule.tsx";
import { BookingDialog } from "./booking-dialog.tsx";
import { ChangeFormat } from "./change-format.tsx";
import { type Cell, CellCard, CourtGrid, type Day, useDay, useMatchTitle } from "./court-grid.tsx";
import { SetUp } from "./set-up.tsx";

const DRAGGED = "application/x-matchdesk-match";
const VIEWS = [
  ["", "Grid"],
  ["set-up", "Set-up"],
] as const;

interface Place {
  date: string;
  court: string;
  order: number;
}

/** The time that it had belonged to its old place. */
function moveTo(send: Send, id: string, place: Place, time?: string): unknown {
  const modifier = time === undefined && place.order > 1 ? "followed_by" : null;
  return send("PATCH /matches/{id}/booking", { params: { id }, body: { ...place, time: time ?? null, modifier } });
}

/** Those still to be played that have no date, and whose tie has none. */
function useUnscheduled(): Match[] {
  const { matches } = useRead("GET /matches");
  const dated = new Set(matches.flatMap(({ id, booking }) => (booking?.date ? id : [])));
  const parents = new Set(matches.map(({ parent }) => parent));
  return matches
    .filter(({ id, tie }) => tie || !parents.has(id))
    .filter(
      ({ id, parent = "", status }) => !dated.has(id) && !dated.has(parent) && ["waiting", "ready"].includes(status),
    );
}

function Vacancy({ place, name, onDrop }: { place: Place; name: string; onDrop(id: string): void }): ReactNode {
  const [[isOpen, setOpen], [isOver, setOver]] = [useState(false), useState(false)];
  return (
    <>
      <button
        type="button"
        className="vacancy"
        aria-label={`Add match ${place.order} on ${name}`}
        data-over={isOver || undefined}
        onClick={() => setOpen(true)}
        onDragLeave={() => setOver(false)}
        onDragOver={(event) => {
          if (!event.dataTransfer.types.includes(DRAGGED)) return;
          event.preventDefault();
          setOver(true);
        }}
        onDrop={({ dataTransfer }) => {
          setOver(false);
          onDrop(dataTransfer.getData(DRAGGED));
        }}
      >
        + Match {place.order}
      </button>
      {isOpen && (
        <Dialog title={`${name}, match ${place.order}`} onClose={() => setOpen(false)}>
          <Filling place={place} />
        </Dialog>
      )}
    </>
  );
}

function Filling({ place }: { place: Place }): ReactNode {
  const [matches, titleOf, entries] = [useUnscheduled(), useMatchTitle(), useEntries()];
  const namesIn = ({ teams }: Match): string =>
    teams.flatMap((code) => entries.get(code ?? "")?.name ?? []).join(" v ");
  if (matches.length === 0) return <p>Every match has a date. To move one here, open it or drag it.</p>;
  return (
    <Form submit="Add" onSubmit={(send, fields) => moveTo(send, fields.required("id"), place, fields.text("time"))}>
      <Select
        label="Match"
        name="id"
        options={matches.map((match) => [match.id, `${titleOf(match)} ${namesIn(match)}`])}
      />
      <Field label="Time" name="time" type="time" hint="With none, it follows the match before." />
    </Form>
  );
}

function Grid({ day }: { day: Day }): ReactNode {
  const [id, open] = useChoice("booking");
  const opened = useRead("GET /matches").matches.find((match) => match.id === id);
  const { problems } = useRead("GET /validation");
  const unscheduled = useUnscheduled();
  const [waiting, more] = useFirst(unscheduled, 12);
  const [isAdmin, write] = [useMay()("admin"), useWrite()];

  function card(cell: Cell): ReactNode {
    const { id: own, display_name, status } = cell.match;
    const warning = problems.find(({ match }) => match === own);
    return (
      // biome-ignore lint/a11y/noStaticElementInteractions: dragging is a shortcut for what its button does
      <div
        key={own}
        draggable={isAdmin && status !== "done"}
        onDragStart={({ dataTransfer }) => dataTransfer.setData(DRAGGED, own)}
      >
        <CellCard cell={cell}>
          {warning && <p className="cell-note tone-warn">{warning.message}</p>}
          <button type="button" className="match-action" onClick={() => open(own)}>
            Open<span className="unseen"> {display_name}</span>
          </button>
        </CellCard>
      </div>
    );
  }

  function vacancy({ name, display_name }: Day["courts"][number], order: number): ReactNode {
    const place = { date: day.date, court: name, order };
    return (
      <Vacancy place={place} name={display_name} onDrop={(match) => write.run((send) => moveTo(send, match, place))} />
    );
  }

  return (
    <>
      {write.error && <Fault error={write.error} />}
      <CourtGrid day={day} card={card} vacancy={isAdmin ? vacancy : undefined} />
      {waiting.length > 0 && (
        <Section title={`Not scheduled (${unscheduled.length})`}>
          <div className="grid">{waiting.map((match) => card({ match, expected: null }))}</div>
          {more}
        </Section>
      )}
      {opened && <BookingDialog key={id} match={opened} date={day.date} onClose={() => open("")} />}
    </>
  );
}

/** On another day than today, it is the whole of that day's play that is held up. */
function Delay({ day: { date } }: { day: Day }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const isToday = useWallClock().toControl(serverNow()).startsWith(date);
  const close = (): void => setOpen(false);
  return (
    <>
      <button type="button" className="button" onClick={() => setOpen(true)}>
        <CloudRain /> Delay
      </button>
      {isOpen && (
        <Dialog title={`Delay play on ${dayName(date)}`} onClose={close}>
          <DelayForm {...(isToday ? { startsWith: "current" } : { from: `${date}T00:00` })} onDone={close} />
        </Dialog>
      )}
    </>
  );
}

export function CourtDesk(): ReactNode {
  const [day, chooser] = useDay();
  const [view, setView] = useChoice("view");
  const [isFilling, setFilling] = useState(false);
  const isAdmin = useMay()("admin");
  const isSettingUp = isAdmin && view === "set-up";
  const actions = day && !isSettingUp && (
    <>
      <Delay day={day} />
      {isAdmin && <ChangeFormat date={day.date} />}
      {isAdmin && (
        <button type="button" className="button primary" onClick={() => setFilling(true)}>
          <WandSparkles /> Fill the courts
        </button>
      )}
    </>
  );
  return (
    <Page title="Courts" hint={day && !isSettingUp && dayName(day.date)} actions={actions}>
      <div className="row">
        {isAdmin && <Tabs label="View" value={view} options={VIEWS} onChange={setView} />}
        {!isSettingUp && chooser}
      </div>
      {isSettingUp && <SetUp />}
      {!isSettingUp && day && <Grid day={day} />}
      {!isSettingUp && !day && (
        <Empty icon={LayoutGrid} title="No court is open" hint="Give the dates and each court's hours under Set-up." />
      )}
      {isFilling && <AutoSchedule onClose={() => setFilling(false)} />}
    </Page>
  );
}
