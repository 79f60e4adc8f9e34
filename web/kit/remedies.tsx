import type { ReactNode } from "react";
import { Link, useLocation } from "wouter";
import type { Remedy, Request } from "../api/client.ts";
import { useLosses } from "../api/losses.ts";
import { type Role, useMay } from "../competition/competition.ts";
import { ConfirmRow } from "./confirm.tsx";
import { Losses } from "./losses.tsx";

interface Offer {
  label: string;
  /** For a remedy that is carried out on another page. */
  page?: string;
  role?: Role;
}

const OFFERS: Record<Remedy["action"], Offer> = {
  clear_results: { label: "Clear those results" },
  swap_entrants: { label: "Swap the teams, keep the scores" },
  edit_entries: { label: "Go to Entries", page: "/desk/entries", role: "admin" },
  edit_stages: { label: "Go to Draw", page: "/desk/draw", role: "admin" },
  edit_periods: { label: "Go to Timetable", page: "/desk/timetable", role: "admin" },
  edit_venue: { label: "Go to Venue", page: "/desk/venue", role: "admin" },
  edit_court_rules: { label: "Go to Courts", page: "/desk/courts", role: "admin" },
  edit_score_sheets: { label: "Go to Score sheets", page: "/desk/score-sheets", role: "admin" },
  enter_results: { label: "Go to Results", page: "/desk/results", role: "scorer" },
  see_warnings: { label: "Go to Warnings", page: "/desk/warnings", role: "scorer" },
};

/** Links to the other pages where something can be put right, for whoever may do it there. */
export function RemedyLinks({ remedies }: { remedies: readonly Remedy[] }): ReactNode {
  const may = useMay();
  const [here] = useLocation();
  const links = remedies.flatMap(({ action }) => {
    const { label, page, role } = OFFERS[action];
    if (!page || page === here || !may(role)) return [];
    return (
      <Link key={action} className="button" href={page}>
        {label}
      </Link>
    );
  });
  return links.length > 0 && <div className="row">{links}</div>;
}

interface RepeatsProps {
  remedies: readonly Remedy[];
  /** The write that was refused. */
  request: Request;
  onRepeat(query: Remedy["query"]): void;
}

/** The ways to send a refused write again, and what clearing the results in its way would cost. */
export function Repeats({ remedies, request, onRepeat }: RepeatsProps): ReactNode {
  const outlook = useLosses([request]);
  const canSwap = remedies.some(({ action }) => action === "swap_entrants");
  return (
    <>
      <Losses outlook={outlook} lead={canSwap ? "If you clear them, this will go:" : undefined} />
      <ConfirmRow isReady={outlook.isKnown}>
        {remedies
          .filter(({ query }) => query)
          .map(({ action, query }) => (
            <button key={action} type="button" className="button" onClick={() => onRepeat(query)}>
              {OFFERS[action].label}
            </button>
          ))}
      </ConfirmRow>
    </>
  );
}
