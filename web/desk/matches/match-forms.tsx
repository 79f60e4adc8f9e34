import { Pencil, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Body } from "../../api/client.ts";
import type { Send } from "../../api/writes.ts";
import type { Match } from "../../competition/matches.ts";
import type { Stage } from "../../competition/stages.tsx";
import { useWallClock } from "../../competition/times.ts";
import { FormButton } from "../../kit/dialog.tsx";
import { toast } from "../../kit/toast.tsx";
import { useChanges } from "../draw/changes.tsx";
import { useStageMatches } from "../draw/field.ts";
import { FORMATS } from "../draw/formats.tsx";
import { isListed, MatchFields, readMatch } from "./match-fields.tsx";
import { OPEN, type Slot, slotsOf } from "./slots.tsx";

type MatchPatch = Body<"PATCH /matches/{id}">;
type Step = Body<"POST /batch">["steps"][number];

interface MatchProps {
  stage: Stage;
  match: Match;
}

export function AddMatch({ stage }: { stage: Stage }): ReactNode {
  const clock = useWallClock();
  const round = useStageMatches(stage).at(-1)?.round ?? 1;
  if (!isListed(stage)) return null;
  const isPaired = FORMATS[stage.format].matches === "paired";
  return (
    <FormButton
      icon={Plus}
      label="Add a match"
      title={`Add a match to ${isPaired ? `round ${round} of ` : ""}${stage.name}`}
      submit="Add"
      onSubmit={async (send, fields) => {
        const { teams = [], ...rest } = readMatch(fields, clock);
        if (teams.every((slot) => slot === null)) throw new Error("Choose who plays in it.");
        const { status, times } = await send("POST /matches", { body: { ...rest, teams, stage: stage.id } });
        const isLeftOut = stage.format === "league" && status === "waiting" && !times;
        toast(isLeftOut ? "Added, but no period has room for it. Lengthen one in the Timetable." : "Added");
      }}
    >
      <MatchFields stage={stage} />
    </FormButton>
  );
}

/** Nobody plays twice in a round, so whoever is brought into a match changes places with whoever leaves it. */
function exchanges(match: Match, teams: readonly Slot[], round: readonly Match[]): { id: string; teams: Slot[] }[] {
  const isNew = (slot: Slot): boolean => typeof slot === "string" && !match.teams.includes(slot);
  const arriving = teams.filter(isNew);
  const leaving = slotsOf(match).filter(
    (slot) => slot !== null && !teams.some((each) => JSON.stringify(each) === JSON.stringify(slot)),
  );
  return round
    .filter((other) => other.id !== match.id && arriving.some((code) => slotsOf(other).includes(code)))
    .map((other) => ({
      id: other.id,
      teams: slotsOf(other)
        .slice(0, teams.length)
        .map((slot) => (arriving.includes(slot) ? (leaving[arriving.indexOf(slot)] ?? OPEN) : slot)),
    }));
}

function save(send: Send, match: Match, body: MatchPatch, round: readonly Match[]): Promise<unknown> {
  const others = exchanges(match, body.teams ?? [], round);
  if (others.length === 0) return send("PATCH /matches/{id}", { params: { id: match.id }, body });
  const played = [match, ...round.filter(({ id }) => others.some((other) => other.id === id))].find(
    ({ status }) => status === "done" || status === "live",
  );
  if (played)
    throw new Error(`${played.display_name} has begun, so its teams cannot change places. Clear its result first.`);
  const step = (id: string, body: MatchPatch): Step => ({ method: "PATCH", path: `/matches/${id}`, body });
  const steps = [
    step(match.id, { teams: [OPEN, OPEN] }),
    ...others.map(({ id, teams }) => step(id, { teams })),
    step(match.id, body),
  ];
  return send("POST /batch", { body: { steps } });
}

export function ChangeMatch({ stage, match, label }: MatchProps & { label?: string }): ReactNode {
  const clock = useWallClock();
  const [marker, changesIn] = useChanges((fields) => readMatch(fields, clock));
  const isPaired = FORMATS[stage.format].matches === "paired";
  const matches = useStageMatches(stage);
  const inRound = (): Match[] => matches.filter(({ round, parent }) => isPaired && round === match.round && !parent);
  return (
    <FormButton
      icon={Pencil}
      label={label}
      title={`Change ${match.display_name}`}
      submit="Save"
      done="Saved"
      onSubmit={(send, fields) => save(send, match, changesIn(fields) as MatchPatch, inRound())}
    >
      <MatchFields stage={stage} match={match} />
      {isPaired && !match.parent && <p className="hint">A team from another match of the round changes places.</p>}
      {marker}
    </FormButton>
  );
}

export function DeleteMatch({ stage, match }: MatchProps): ReactNode {
  if (!isListed(stage) || match.parent) return null;
  return (
    <FormButton
      icon={Trash2}
      title={`Delete ${match.display_name}`}
      submit="Delete match"
      done="Deleted"
      danger
      listsLosses
      onSubmit={(send) => send("DELETE /matches/{id}", { params: { id: match.id } })}
    >
      <p>Later matches may get new numbers and times.</p>
    </FormButton>
  );
}
