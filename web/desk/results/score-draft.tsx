import { type ReactNode, useState } from "react";
import type { Answer, Body } from "../../api/client.ts";
import type { Send } from "../../api/writes.ts";
import { Sides } from "../../competition/match-card.tsx";
import type { Match } from "../../competition/matches.ts";
import { Check } from "../../kit/fields.tsx";
import { Notice } from "../../kit/surfaces.tsx";
import { isOvertaken, takeBack } from "../../outbox/items.ts";
import { useDraft, useLane } from "../../outbox/official.ts";
import { essenceOf, type ResultRoute, resultItem, resultLane, resultTitle } from "./result-item.ts";

export interface ScoreDraft<Typed> {
  typed: Typed;
  type(change: Partial<Typed>): void;
  /** Gives undefined if it is left waiting in the outbox. `detail` is what the outbox then shows of it. */
  save<R extends ResultRoute>(send: Send, route: R, body: Body<R>, detail: string): Promise<Answer<R> | undefined>;
  /** Belongs in the form: it holds up a save that would overwrite somebody else's result unawares. */
  notice: ReactNode;
}

/** What is typed for a match stays on this device, through reloads and sign-outs, until it is saved or discarded. */
export function useScoreDraft<Typed>(kind: "result" | "sheet", match: Match, recorded: Typed): ScoreDraft<Typed> {
  const [draft, setDraft, key] = useDraft<{ typed: Typed; basis: string }>(`${kind}:${match.id}`, resultTitle(match));
  const refused = useLane(resultLane(match)).find(({ refusal }) => refusal);
  const [restored, setRestored] = useState(draft !== undefined);
  // The draft goes as soon as the server has it, a moment before the page has read it back.
  const [sent, setSent] = useState<Typed>();
  const typed = draft?.typed ?? sent ?? recorded;
  const shown = essenceOf(match);

  function type(change: Partial<Typed>): void {
    setDraft({ typed: { ...typed, ...change }, basis: draft?.basis ?? shown });
    setRestored(false);
  }

  const save: ScoreDraft<Typed>["save"] = (send, route, body, detail) => {
    setDraft({ typed, basis: shown });
    setRestored(false);
    setSent(typed);
    return send.viaOutbox({ ...resultItem(match, route, body), detail, draft: key });
  };

  function discardMine(): void {
    if (refused) takeBack(refused);
    setDraft(undefined);
    setSent(undefined);
  }

  const hasChanged = draft !== undefined && draft.basis !== shown;
  const notice = (hasChanged || refused || (draft && restored)) && (
    <div className="stack">
      {refused && !isOvertaken(refused) && <Notice tone="bad">{refused.refusal?.message}</Notice>}
      <Notice tone={hasChanged ? "warn" : "accent"}>
        {hasChanged
          ? "This match has changed since you began typing. It now stands like this:"
          : "This was typed here earlier, and has not been saved."}
      </Notice>
      {hasChanged && <Sides match={match} />}
      <div className="heading">
        {hasChanged && <Check key={shown} label="Replace that with mine" required />}
        <button type="button" className="button" onClick={discardMine}>
          Discard mine
        </button>
      </div>
    </div>
  );
  return { typed, type, save, notice };
}
