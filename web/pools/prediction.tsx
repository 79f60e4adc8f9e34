import { Check, EyeOff, KeyRound, MessageSquareOff, Pencil, Trash2, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link, useLocation, useParams } from "wouter";
import type { Schemas } from "../api/client.ts";
import { MOUNT } from "../api/mount.ts";
import { useRead } from "../api/reads.ts";
import { useMay } from "../competition/competition.ts";
import { Copyable } from "../kit/copy.tsx";
import { FormButton } from "../kit/dialog.tsx";
import { Empty, Notice, Page, Stats } from "../kit/surfaces.tsx";
import {
  type Draw,
  type Game,
  keepKey,
  keysFor,
  type Pool,
  points,
  predictionPath,
  signedWith,
  useDraw,
  usePool,
} from "./pool.ts";
import { Sheets, TeamLabel, teamsIn } from "./sheet.tsx";

type Prediction = Schemas["Prediction"];
type Marks = Record<string, NonNullable<Prediction["picks"]>[number] | undefined>;

const VERDICTS = {
  correct: { tone: "good", icon: <Check /> },
  wrong: { tone: "bad", icon: <X /> },
  eliminated: { tone: "plain", icon: <X /> },
  open: { tone: "accent", icon: null },
};

function MarkedGame({ draw, game, marks }: { draw: Draw; game: Game; marks: Marks }): ReactNode {
  const mark = marks[game.match];
  if (!mark) return <p className="pool-line hint">No pick</p>;
  const { winner, status, should_be, length, length_correct } = mark;
  const labelOf = (own: number | null): string | undefined => draw.lengths.find(([each]) => each === own)?.[1];
  const verdict = {
    correct: `Right: +${points(mark.points)}`,
    wrong: `Wrong: ${draw.teams.get(should_be ?? "")?.name ?? "nobody"} won`,
    eliminated: "Already out",
    open: `Worth ${points(mark.remaining)}`,
  }[status];
  return (
    <>
      {teamsIn(game, marks).map((code, side) => (
        <p
          key={code ?? side}
          className={code === winner ? `pool-line picked ${status} tone-${VERDICTS[status].tone}` : "pool-line"}
        >
          <TeamLabel team={draw.teams.get(code ?? "")} />
          {code === winner && length !== null && <small>{labelOf(length)}</small>}
          {code === winner && VERDICTS[status].icon}
        </p>
      ))}
      <p className="pool-verdict">{length_correct ? `${verdict}, with bonus` : verdict}</p>
    </>
  );
}

/** A private link carries the key after the #, which a browser never sends to a server or to another site. */
function adoptKey(pool: Pool, id: string): string | undefined {
  const given = /^#key=([\w-]+)$/.exec(location.hash)?.[1];
  if (given === undefined) return keysFor(pool)[id];
  keepKey(pool, id, given);
  history.replaceState(history.state, "", location.pathname);
  return given;
}

function Moderation({
  pool,
  prediction,
  onKey,
}: {
  pool: Pool;
  prediction: Prediction;
  onKey(key: string): void;
}): ReactNode {
  const params = { pool: pool.slug, id: prediction.id };
  const verb = prediction.muted ? "Unmute" : "Mute";
  return (
    <>
      <FormButton
        icon={KeyRound}
        title={`Give ${prediction.name} a new link`}
        submit="Make a new link"
        onSubmit={async (send) => onKey((await send("POST /pools/{pool}/predictions/{id}/key", { params })).edit_key)}
      >
        <p>Their old private link stops working.</p>
      </FormButton>
      <FormButton
        icon={MessageSquareOff}
        title={`${verb} ${prediction.name}`}
        submit={verb}
        done={`${verb}d`}
        onSubmit={(send) =>
          send("PATCH /pools/{pool}/predictions/{id}", { params, body: { muted: !prediction.muted } })
        }
      >
        <p>A muted player cannot post to the board. Their picks still count.</p>
      </FormButton>
    </>
  );
}

export function PredictionPage(): ReactNode {
  const [pool, isAdmin, { id = "" }, [, navigate]] = [usePool(), useMay()("admin"), useParams(), useLocation()];
  const [ownKey] = useState(() => adoptKey(pool, id));
  const [issuedKey, setIssuedKey] = useState<string>();
  const input = { params: { pool: pool.slug, id }, headers: signedWith(ownKey) };
  const [prediction, draw] = [useRead("GET /pools/{pool}/predictions/{id}", input), useDraw(pool)];
  const marks: Marks = Object.fromEntries(prediction.picks?.map((pick) => [pick.match, pick]) ?? []);
  const key = issuedKey ?? (prediction.hidden ? undefined : ownKey);

  const actions = (isAdmin || (key !== undefined && !pool.locked)) && (
    <>
      <Link className="button" href={`${predictionPath(pool, id)}/edit`}>
        <Pencil /> Change picks
      </Link>
      {isAdmin && <Moderation pool={pool} prediction={prediction} onKey={setIssuedKey} />}
      <FormButton
        icon={Trash2}
        title={`Withdraw the prediction of ${prediction.name}`}
        submit="Withdraw"
        danger
        onSubmit={async (send) => {
          await send("DELETE /pools/{pool}/predictions/{id}", input);
          keepKey(pool, id, undefined);
          navigate(`/pools/${pool.slug}`);
        }}
      >
        <p>Its picks and its messages are deleted. This cannot be undone.</p>
      </FormButton>
    </>
  );

  return (
    <Page title={prediction.name} hint={<Link href={`/pools/${pool.slug}`}>{pool.name}</Link>} actions={actions}>
      {key !== undefined && (
        <details className="card padded" open={!pool.locked || issuedKey !== undefined}>
          <summary>Private link</summary>
          <div className="stack">
            <p className="hint">Keep it to yourself. On any device it posts to the board, and edits until the lock.</p>
            <Copyable
              label="Private link"
              text={`${location.origin}/ui${MOUNT}${predictionPath(pool, id)}#key=${key}`}
            />
          </div>
        </details>
      )}
      {prediction.late && <Notice tone="warn">The organiser added or changed this prediction after the lock.</Notice>}
      {prediction.complete === false && (
        <Notice tone="warn">The draw has changed, and some picks no longer fit it.</Notice>
      )}
      {prediction.hidden ? (
        <Empty icon={EyeOff} title="Hidden until the lock" hint="If these picks are yours, open your private link." />
      ) : (
        <>
          <Stats
            figures={{
              Score: points(prediction.score),
              "Still to win": points(prediction.remaining),
              "Right picks": `${prediction.rounds?.reduce((sum, right) => sum + right, 0)} of ${draw.games.filter(({ winner }) => winner).length}`,
              Tiebreak: pool.tiebreak_question === null ? undefined : prediction.tiebreak,
            }}
          />
          <Sheets draw={draw}>{(game) => <MarkedGame draw={draw} game={game} marks={marks} />}</Sheets>
          <Copyable label="Bracket string" text={prediction.bracket ?? ""} />
        </>
      )}
    </Page>
  );
}
