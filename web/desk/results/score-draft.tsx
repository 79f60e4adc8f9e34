import { type ReactNode, useState } from "react";
import { ApiError, exchange } from "../../api/client.ts";
import { Sides } from "../../competition/match-card.tsx";
import type { Match } from "../../competition/matches.ts";
import { Check } from "../../kit/fields.tsx";
import { remember, useStored } from "../../kit/stored.ts";
import { Notice } from "../../kit/surfaces.tsx";

export interface ScoreDraft<Typed> {
  typed: Typed;
  type(change: Partial<Typed>): void;
  /** Makes a write conditional on the match being as it is shown, and forgets the draft if that succeeds. */
  save<Saved>(write: (headers: Record<string, string>) => Promise<Saved>): Promise<Saved>;
  /** Belongs in the form: it holds up a save that would overwrite somebody else's result unawares. */
  notice: ReactNode;
}

/** A delay changes a match, and so its ETag, but is no reason to question a score. */
function essenceOf({ teams, scores, outcome, winner, sets, partial_scores }: Match): string {
  return JSON.stringify([teams, scores?.game, outcome, winner, sets, partial_scores]);
}

function explain(error: unknown): never {
  if (!(error instanceof ApiError && error.status === 412)) throw error;
  throw new ApiError(412, "This match has just been changed by somebody else. Check it, then save again.");
}

/** What is typed for a match stays on this device, through reloads and sign-outs, until it is saved or discarded. */
export function useScoreDraft<Typed>(kind: string, match: Match, recorded: Typed): ScoreDraft<Typed> {
  const key = `${kind}:${match.id}`;
  const [draft, setDraft] = useStored<{ typed: Typed; basis: string }>(key);
  const [restored, setRestored] = useState(draft !== undefined);
  const [saved, setSaved] = useState(false);
  const typed = draft?.typed ?? recorded;
  const shown = essenceOf(match);

  async function save<Saved>(write: (headers: Record<string, string>) => Promise<Saved>): Promise<Saved> {
    const { answer, etag } = await exchange("GET /matches/{id}", { params: { id: match.id } });
    // The change may be our own, from a write whose answer was lost. The server can tell, by its Idempotency-Key.
    const outcome = await write({ "if-match": essenceOf(answer as Match) === shown ? etag : '"outdated"' }).catch(
      explain,
    );
    remember(key, undefined);
    setSaved(true);
    return outcome;
  }

  function type(change: Partial<Typed>): void {
    setDraft({ typed: { ...typed, ...change }, basis: draft && !saved ? draft.basis : shown });
    setRestored(false);
    setSaved(false);
  }

  const isOvertaken = draft !== undefined && draft.basis !== shown;
  const notice = draft && !saved && (isOvertaken || restored) && (
    <div className="stack">
      <Notice tone={isOvertaken ? "warn" : "accent"}>
        {isOvertaken
          ? "This match has changed since you began typing. It now stands like this:"
          : "This was typed here earlier, and has not been saved."}
      </Notice>
      {isOvertaken && <Sides match={match} />}
      <div className="heading">
        {isOvertaken && <Check key={shown} label="Replace that with mine" required />}
        <button type="button" className="button" onClick={() => setDraft(undefined)}>
          Discard mine
        </button>
      </div>
    </div>
  );
  return { typed, type, save, notice };
}
