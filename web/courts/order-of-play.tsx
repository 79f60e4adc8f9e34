import { CalendarClock } from "lucide-react";
import type { ReactNode } from "react";
import { useOptionalRead } from "../api/reads.ts";
import { dayName, useWallClock } from "../competition/times.ts";
import { Empty, Page } from "../kit/surfaces.tsx";
import { CellCard, CourtGrid, useDay } from "./court-grid.tsx";

export function useHasCourts(): boolean {
  return Object.values(useOptionalRead("GET /arenas", {}).data?.arenas ?? {}).some(({ hours }) => hours);
}

export function OrderOfPlay(): ReactNode {
  const [day, chooser] = useDay();
  const { zone } = useWallClock();
  const hasMatches = day && (day.without_court.length > 0 || day.courts.some(({ cells }) => cells.length > 0));
  return (
    <Page title="Order of play" hint={day && `${dayName(day.date)}. Times are in ${zone}.`} actions={chooser}>
      {hasMatches ? (
        <CourtGrid day={day} card={(cell) => <CellCard cell={cell} />} />
      ) : (
        <Empty icon={CalendarClock} title="No order of play yet" hint="Matches appear here once they are announced." />
      )}
    </Page>
  );
}
