import { Vote } from "lucide-react";
import type { ReactNode } from "react";
import { useOptionalRead, useRead } from "../api/reads.ts";
import { Empty, Page } from "../kit/surfaces.tsx";
import { useFirst } from "../kit/table.tsx";
import { Champions } from "./champions.tsx";
import { type Poll, PollCard } from "./poll-card.tsx";

export function useHasPolls(): boolean {
  return Boolean(useOptionalRead("GET /polls", { query: { limit: 1 } }).data?.polls.length);
}

/** Newest first. */
export function PollList({ footer }: { footer?(poll: Poll): ReactNode }): ReactNode {
  const [shown, more] = useFirst(
    useRead("GET /polls").polls.toSorted((a, b) => b.number - a.number),
    24,
  );
  if (shown.length === 0)
    return <Empty icon={Vote} title="No polls yet" hint="A poll lets a Discord channel decide a match by voting." />;
  return (
    <>
      <ul className="polls">
        {shown.map((poll) => (
          <PollCard key={poll.id} poll={poll}>
            {footer?.(poll)}
          </PollCard>
        ))}
      </ul>
      {more}
    </>
  );
}

export function Polls(): ReactNode {
  return (
    <Page title="Polls" hint="Voting takes place on Discord.">
      <Champions />
      <PollList />
    </Page>
  );
}
