import "./outbox.css";
import { CloudUpload, TriangleAlert } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { MOUNT } from "../api/mount.ts";
import { useRunsServer } from "../competition/competition.ts";
import { Dialog, FormButton } from "../kit/dialog.tsx";
import { Badge } from "../kit/surfaces.tsx";
import { discard, type Item, isLate, isOvertaken, useItems } from "./items.ts";
import { LeftUnsaved, whereItWaits } from "./notices.tsx";
import { useOfficial } from "./official.ts";
import { sendAgain } from "./outbox.ts";

function Discard({ label, items }: { label: string; items: Item[] }): ReactNode {
  const titles = [...new Set(items.map(({ title }) => title))].join("; ");
  return (
    <FormButton label={label} title="Discard for good" submit="Discard" danger onSubmit={() => discard(...items)}>
      <p>{titles}: this is deleted from this device, and is not sent again.</p>
      {items.some(({ refusal }) => !refusal) && <p>If the server already has some of it, that part stays there.</p>}
    </FormButton>
  );
}

function Lane({ first, items, onLeave }: { first: Item; items: Item[]; onLeave(): void }): ReactNode {
  const { title, refusal, page, input } = first;
  return (
    <li className="card padded stack">
      <div className="heading">
        <b>{title}</b>
        {refusal ? <Badge tone="bad">Not saved</Badge> : <Badge tone="warn">Waiting</Badge>}
      </div>
      {first.detail && <p>{items.map(({ detail }) => detail).join(" → ")}</p>}
      <p className="hint">{first.refusal?.message ?? whereItWaits(first)}</p>
      <div className="row">
        {page && input.mount === MOUNT && (
          <Link className="button" href={page} onClick={onLeave}>
            Open
          </Link>
        )}
        {page && input.mount !== MOUNT && (
          <a className="button" href={`/ui${input.mount}${page}`}>
            Open
          </a>
        )}
        {refusal && !isOvertaken(first) && (
          <button type="button" className="button" onClick={() => sendAgain(first)}>
            Send again
          </button>
        )}
        <Discard label="Discard" items={items} />
      </div>
    </li>
  );
}

/** Appears while anything on this device is late, refused, or left by somebody else, and lists it. */
export function OutboxButton(): ReactNode {
  const [official, items, runsServer] = [useOfficial(), useItems(), useRunsServer()];
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  const own = items.filter((item) => item.official === official);
  const others = items.filter((item) => item.official !== official);
  const firsts = own.filter((item) => own.find(({ lane }) => lane === item.lane) === item);
  const isRefused = own.some(({ refusal }) => refusal);
  return (
    <>
      {(isRefused || own.some(isLate) || others.length > 0) && (
        <button
          type="button"
          className={`button outbox tone-${isRefused ? "bad" : "warn"}`}
          aria-label={`Outbox: ${items.length} not saved`}
          onClick={() => setOpen(true)}
        >
          {isRefused ? <TriangleAlert /> : <CloudUpload />}
          {items.length}
          <span className="wide-only">not saved</span>
        </button>
      )}
      {isOpen && (
        <Dialog title="Outbox" onClose={close}>
          <div className="stack">
            {items.length === 0 && <p role="status">Nothing is waiting to be sent.</p>}
            <ul className="stack">
              {firsts.map((first) => (
                <Lane
                  key={first.lane}
                  first={first}
                  items={own.filter(({ lane }) => lane === first.lane)}
                  onLeave={close}
                />
              ))}
            </ul>
            <LeftUnsaved />
            {others.some((item) => item.official === "") && <p>A visitor's prediction is sent once you sign out.</p>}
            {runsServer && others.length > 0 && <Discard label="Discard what others left" items={others} />}
          </div>
        </Dialog>
      )}
    </>
  );
}
