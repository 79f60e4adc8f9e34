import { X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import type { Body, Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import { useWrite, type Write } from "../api/writes.ts";
import { useMay } from "../competition/competition.ts";
import { useEntries } from "../competition/entrants.tsx";
import { Sides } from "../competition/match-card.tsx";
import { codesIn, isScorable, type Match } from "../competition/matches.ts";
import { arenaTitle } from "../competition/venue.ts";
import { useChoice } from "../kit/choice.ts";
import { Dialog, IconButton } from "../kit/dialog.tsx";
import { Fault } from "../kit/fault.tsx";
import { Check, Checks, Field, NUMBER, type Option, Select } from "../kit/fields.tsx";
import { type Fields, Form } from "../kit/form.tsx";
import { Notice } from "../kit/surfaces.tsx";
import { sentence } from "../kit/words.ts";
import { ScoreLinks } from "../points/match-links.tsx";
import { useMatchTitle } from "./court-grid.tsx";
import { MatchClock } from "./match-clock.tsx";

type Booking = Schemas["MatchBooking"];
type Placing = Body<"PUT /matches/{id}/booking">;

interface Part {
  booking: Booking;
  write: Write;
}

const MODIFIERS = [
  "not_before",
  "followed_by",
  "next_available",
  "after_rest",
  "to_be_announced",
  "rain_delay",
] as const;

export function useCourtOptions(): Option[] {
  return Object.values(useRead("GET /arenas").arenas).map((court) => [court.name, arenaTitle(court)]);
}

/** An order that has not been touched does not follow a match to another date, court or time. */
function placingIn(fields: Fields, old: Booking): Placing {
  const modifier = MODIFIERS.find((each) => each === fields.text("modifier")) ?? null;
  const typed = fields.text("time") === old.time?.slice(0, 5) ? old.time : fields.text("time");
  const order = fields.number("order");
  return {
    date: fields.required("date"),
    time: typed ?? null,
    modifier,
    courts: fields.all("courts").filter(Boolean),
    order: order === old.order ? undefined : (order ?? null),
  };
}

/** A word such as "Rain delay" stands in for a time, so choosing either clears the other: what shows is what is saved. */
function Start({ booking }: Pick<Part, "booking">): ReactNode {
  const [start, setStart] = useState({ modifier: booking.modifier ?? "", time: booking.time?.slice(0, 5) ?? "" });
  const takesTime = (modifier: string): boolean => modifier === "" || modifier === "not_before";
  return (
    <>
      <Select
        label="Starts"
        name="modifier"
        value={start.modifier}
        options={[["", "At"], ...MODIFIERS.map((each): Option => [each, sentence(each)])]}
        onChange={({ target: { value } }) => setStart({ modifier: value, time: takesTime(value) ? start.time : "" })}
      />
      <Field
        label="Time"
        name="time"
        type="time"
        value={start.time}
        required={start.modifier === "not_before"}
        onChange={({ target: { value } }) =>
          setStart({ modifier: takesTime(start.modifier) ? start.modifier : "", time: value })
        }
      />
    </>
  );
}

function Place({
  match,
  booking,
  write,
  date,
  onDone,
}: Part & Omit<BookingProps, "onClose"> & { onDone(): void }): ReactNode {
  const params = { id: match.id };
  const courts = useCourtOptions();
  const clear = booking.date && (
    <button
      type="button"
      className="button"
      onClick={() => write.run((send) => send("DELETE /matches/{id}/booking", { params }))}
    >
      Unschedule
    </button>
  );
  return (
    <Form
      submit="Save"
      done="Saved"
      actions={clear}
      onSubmit={async (send, fields) => {
        const { warnings } = await send("PATCH /matches/{id}/booking", { params, body: placingIn(fields, booking) });
        if (!warnings?.length) onDone();
      }}
    >
      <h3 className="booking-part">Place</h3>
      <div
        className="fields"
        key={[booking.date, booking.time, booking.modifier, booking.order, booking.courts].join()}
      >
        <Field label="Date" name="date" type="date" defaultValue={booking.date ?? date} required />
        {!match.tie && (
          <Select label="Court" name="courts" defaultValue={booking.courts[0]} options={[["", "Not yet"], ...courts]} />
        )}
        <Start booking={booking} />
        <Field
          label="Order on court"
          name="order"
          {...NUMBER}
          min={1}
          defaultValue={booking.order ?? ""}
          placeholder="By time"
        />
      </div>
      {match.tie && <Checks label="Courts" name="courts" options={courts} checked={booking.courts} />}
    </Form>
  );
}

function CheckIns({ booking: { match: id, check_in }, write }: Part): ReactNode {
  if (!check_in?.people.length) return null;
  return (
    <fieldset>
      <legend>{check_in.ready ? "Checked in: ready for court" : "Check in"}</legend>
      <div className="checks">
        {check_in.people.map(({ code, name, checked_in }) => (
          <Check
            key={code}
            label={name}
            checked={checked_in}
            onChange={() =>
              write.run((send) =>
                send(`${checked_in ? "DELETE" : "PUT"} /matches/{id}/check-ins/{code}`, { params: { id, code } }),
              )
            }
          />
        ))}
      </div>
    </fieldset>
  );
}

function Officials({ booking: { match: id, officials }, write }: Part): ReactNode {
  const known = [...useEntries().values()].filter(({ status }) => status === "official");
  if (known.length === 0) return null;
  return (
    <Form
      submit="Assign"
      onSubmit={(send, fields) =>
        send("PUT /matches/{id}/officials/{code}", {
          params: { id, code: fields.required("code") },
          body: { type: fields.text("type") },
        })
      }
    >
      <h3 className="booking-part">Officials</h3>
      {officials.map(({ code, name, type }) => (
        <div className="row" key={code}>
          {sentence(type)}: {name}
          <IconButton
            icon={X}
            label={`Remove ${name}`}
            onClick={() => write.run((send) => send("DELETE /matches/{id}/officials/{code}", { params: { id, code } }))}
          />
        </div>
      ))}
      <div className="fields">
        <Select label="Official" name="code" options={known.map(({ code, name }) => [code, name])} />
        <Field label="Duty" name="type" placeholder="chair umpire" />
      </div>
    </Form>
  );
}

interface BookingProps {
  match: Match;
  /** Offered for a match that has none. */
  date: string | undefined;
  onClose(): void;
}

function Contents({ match, date, onClose }: BookingProps): ReactNode {
  const part = { booking: useRead("GET /matches/{id}/booking", { params: { id: match.id } }), write: useWrite() };
  const { average, recovery, warnings = [] } = part.booking;
  const isAdmin = useMay()("admin");
  const [, openResult] = useChoice("match");
  function enterResult(): void {
    onClose();
    openResult(match.id);
  }
  return (
    <div className="stack">
      <div className="card booked-sides">
        <Sides match={match} />
        <ScoreLinks match={match} />
      </div>
      <p className="hint">{`About ${average} minutes, then ${recovery} of rest.`}</p>
      {warnings.length > 0 && (
        <Notice tone="warn">
          {warnings.map(({ message }) => (
            <p key={message}>{message}</p>
          ))}
        </Notice>
      )}
      {part.write.error && <Fault error={part.write.error} />}
      <CheckIns {...part} />
      {match.status !== "waiting" && (
        <MatchClock match={match}>
          {isScorable(match) && !match.tie && codesIn(match).length === 2 && (
            <Link className="button" href={`/desk/umpire/${match.id}`}>
              Umpire's pad
            </Link>
          )}
          <button type="button" className="button" onClick={enterResult}>
            Result
          </button>
        </MatchClock>
      )}
      {isAdmin && <Place {...part} {...{ match, date }} onDone={onClose} />}
      {isAdmin && <Officials {...part} />}
    </div>
  );
}

export function BookingDialog(props: BookingProps): ReactNode {
  return (
    <Dialog title={useMatchTitle()(props.match)} onClose={props.onClose}>
      <Contents {...props} />
    </Dialog>
  );
}
