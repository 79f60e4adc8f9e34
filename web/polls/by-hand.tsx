import type { ReactNode } from "react";
import { Link } from "wouter";
import { useRead } from "../api/reads.ts";
import { MatchCards } from "../competition/match-card.tsx";
import { isScorable, type Match, useMatches } from "../competition/matches.ts";
import { Form } from "../kit/form.tsx";
import { Notice, Section } from "../kit/surfaces.tsx";
import { useFirst } from "../kit/table.tsx";

export function useUnpolledMatches(): Match[] {
  const { polls } = useRead("GET /polls");
  const polled = new Set(polls.filter(({ status }) => status !== "closed").map(({ match_id }) => match_id));
  return useMatches().filter((match) => isScorable(match) && !polled.has(match.id));
}

/** Takes a poll bracket to its end with no vote in Discord, pairing as it goes where a poll would. */
export function ByHand(): ReactNode {
  const [{ stages }, { entries }, { polls }] = [useRead("GET /stages"), useRead("GET /entries"), useRead("GET /polls")];
  const [ready, more] = useFirst(useUnpolledMatches(), 6);
  if (entries.length < 2) {
    return (
      <Notice>
        <p>
          A poll needs two entries. <Link href="/desk/entries">Add the entries</Link>
        </p>
      </Notice>
    );
  }
  const isRolling = stages.length === 0 || stages.some(({ format, finished }) => format === "rolling" && !finished);
  const isWaiting = polls.some(({ status }) => status !== "closed");
  if (ready.length === 0 && (!isRolling || isWaiting)) return null;
  return (
    <Section
      title="Decide by hand"
      hint={ready.length > 0 ? "Choose a match, and pick its winner." : "Entries are paired two at a time."}
    >
      {ready.length > 0 ? (
        <MatchCards matches={ready} />
      ) : (
        <Form
          submit="Pair the next two"
          onSubmit={(send) => send("POST /polls/next-match")}
          actions={
            stages.length === 0 && (
              <Link className="button" href="/desk/draw">
                Draw a whole bracket instead
              </Link>
            )
          }
        />
      )}
      {more}
    </Section>
  );
}
