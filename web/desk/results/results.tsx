import { ClipboardCheck } from "lucide-react";
import type { ReactNode } from "react";
import { MatchCards } from "../../competition/match-card.tsx";
import { useFilteredMatches } from "../../competition/match-filters.tsx";
import { isScorable } from "../../competition/matches.ts";
import { useChoice } from "../../kit/choice.ts";
import { Tabs } from "../../kit/fields.tsx";
import { Empty, Page } from "../../kit/surfaces.tsx";
import { PendingSheets } from "../sheets/pending.tsx";

export function Results(): ReactNode {
  const [matches, filters] = useFilteredMatches({ withCancelled: true });
  const [view, setView] = useChoice("show");
  // A knockout match that ended level has a notice, and still needs a winner.
  const open = matches.filter((match) => isScorable(match) || (match.status === "done" && match.notice));
  const recorded = matches.filter(({ status }) => status === "done" || status === "cancelled").reverse();
  const shown = view === "recorded" ? recorded : open;
  const views = [
    ["", `To score (${open.length})`],
    ["recorded", `Recorded (${recorded.length})`],
  ] as const;
  return (
    <Page title="Results" hint="Winners move on by themselves, and any result can be corrected.">
      <PendingSheets />
      <div className="row">
        <Tabs label="Show" value={view} options={views} onChange={setView} />
        {filters}
      </div>
      {shown.length > 0 ? (
        <MatchCards matches={shown} />
      ) : (
        <Empty
          icon={ClipboardCheck}
          title={view === "recorded" ? "No results here" : "Nothing to score"}
          hint="A match can be scored once it has been drawn and everybody in it is known."
        />
      )}
    </Page>
  );
}
