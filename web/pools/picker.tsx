import { ArrowRight, Check, ClipboardPaste, CloudUpload, Lock, Sparkles } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link, useLocation, useParams } from "wouter";
import type { Body, Schemas } from "../api/client.ts";
import { refresh, useRead } from "../api/reads.ts";
import type { Send } from "../api/writes.ts";
import { useMay } from "../competition/competition.ts";
import { FormButton } from "../kit/dialog.tsx";
import { Field, Tabs, TextArea } from "../kit/fields.tsx";
import { type Fields, Form } from "../kit/form.tsx";
import { useStored } from "../kit/stored.ts";
import { Empty, Notice, Page } from "../kit/surfaces.tsx";
import { count } from "../kit/words.ts";
import { isLate } from "../outbox/items.ts";
import { whereItWaits } from "../outbox/notices.tsx";
import { useLane } from "../outbox/official.ts";
import { type Draw, type Game, keysFor, type Pool, predictionPath, signedWith, useDraw, usePool } from "./pool.ts";
import { predictionItem, predictionLane } from "./prediction-item.ts";
import { type Pick, type Picks, Sheet, TeamLabel, teamsIn } from "./sheet.tsx";

type Prediction = Schemas["Prediction"];
type Choice = Body<"PATCH /pools/{pool}/predictions/{id}">;

/** Drops each pick whose team no longer reaches its game. `fill` chooses for a game that is then left without one. */
function settled({ games }: Draw, picks: Picks, fill?: (teams: string[]) => string | undefined): Record<string, Pick> {
  const kept: Record<string, Pick> = {};
  for (const game of games) {
    const [pick, teams] = [picks[game.match], teamsIn(game, kept).flatMap((team) => team ?? [])];
    const winner = pick && teams.includes(pick.winner) ? undefined : fill?.(teams);
    if (winner !== undefined) kept[game.match] = { winner };
    else if (pick && teams.includes(pick.winner)) kept[game.match] = { winner: pick.winner, length: pick.length };
  }
  return kept;
}

function show(id: string): void {
  requestAnimationFrame(() =>
    document.getElementById(id)?.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "smooth" }),
  );
}

interface ChoicesProps {
  draw: Draw;
  game: Game;
  picks: Picks;
  onPick(pick: Pick): void;
}

function Choices({ draw, game, picks, onPick }: ChoicesProps): ReactNode {
  const pick = picks[game.match];
  return (
    <>
      {teamsIn(game, picks).map((code, side) => (
        <button
          key={code ?? side}
          type="button"
          className="pool-line"
          disabled={code === undefined}
          aria-pressed={code !== undefined && code === pick?.winner}
          onClick={() => code !== undefined && onPick({ winner: code, length: pick?.length })}
        >
          <TeamLabel team={draw.teams.get(code ?? "")} />
          {code !== undefined && code === pick?.winner && <Check />}
        </button>
      ))}
      {draw.lengths.length > 0 && (
        <div className="pool-lengths">
          {draw.lengths.map(([length, label]) => (
            <button
              key={length}
              type="button"
              disabled={!pick}
              aria-pressed={length === pick?.length}
              onClick={() => pick && onPick({ ...pick, length: length === pick.length ? null : length })}
            >
              {label}
            </button>
          ))}
        </div>
      )}
    </>
  );
}

function Details({ pool, before }: { pool: Pool; before: Prediction | undefined }): ReactNode {
  return (
    <div className="fields">
      <Field label="Your name" name="name" required maxLength={80} defaultValue={before?.name} />
      {pool.tiebreak_question !== null && (
        <Field
          label={`Tiebreak: ${pool.tiebreak_question}`}
          name="tiebreak"
          type="number"
          required
          defaultValue={before?.tiebreak ?? undefined}
        />
      )}
    </div>
  );
}

function Picking({ pool, before }: { pool: Pool; before?: Prediction }): ReactNode {
  const [draw, [, navigate]] = [useDraw(pool), useLocation()];
  const draftKey = `pool-draft:${pool.id}:${before?.id}:${before?.updated_at}`;
  const [draft, setDraft] = useStored<Picks>(draftKey);
  // The draft goes as soon as the server has it, a moment before the next page opens.
  const [sent, setSent] = useState<Picks>();
  const saved = Object.fromEntries(before?.picks?.map((pick) => [pick.match, pick]) ?? []);
  const picks = settled(draw, draft ?? sent ?? saved);
  const [refused] = useLane(predictionLane(pool, before?.id));
  const earlier = Object.keys(keysFor(pool)).at(-1);
  const open = draw.games.filter(({ match }) => !picks[match]);
  const [partId, setPartId] = useState(open[0]?.region);
  const part = draw.parts.find(({ id }) => id === partId) ?? draw.parts[0];
  const next = draw.parts.find(({ id }) => id === open[0]?.region);
  const isDone = (id: string): boolean => open.every(({ region }) => region !== id);

  function pick(game: Game, chosen: Pick): void {
    const after = settled(draw, { ...picks, [game.match]: chosen });
    setDraft(after);
    // With lengths to give, the game stays in view until it has one.
    const movesOn = draw.lengths.length > 0 ? chosen.length && !picks[game.match]?.length : !picks[game.match];
    const upNext = draw.games.find(({ match, region }) => region === game.region && !after[match]);
    if (movesOn) show(upNext ? `game-${upNext.match}` : "pool-onward");
  }

  function fillBySeed(): void {
    const seedOf = (code: string): number => draw.teams.get(code)?.seed ?? 0;
    setDraft(settled(draw, picks, (teams) => teams.sort((a, b) => seedOf(a) - seedOf(b))[0]));
  }

  async function save(send: Send, fields: Fields, choice: Choice): Promise<void> {
    const body = { name: fields.required("name"), tiebreak: fields.number("tiebreak"), ...choice };
    setSent(picks);
    const answer = await send.viaOutbox({ ...predictionItem(pool, before?.id, body), draft: draftKey });
    if (!answer || !("id" in answer)) return;
    // The next page must not open on the picks as they were.
    await refresh();
    navigate(predictionPath(pool, answer.id));
  }

  const actions = (
    <>
      <button type="button" className="button" disabled={open.length === 0} onClick={fillBySeed}>
        <Sparkles /> Fill the rest by seed
      </button>
      <FormButton
        icon={ClipboardPaste}
        label="Paste"
        title="Paste a bracket"
        submit="Save prediction"
        onSubmit={(send, fields) => {
          const text = fields.required("message");
          return save(send, fields, /^[a-z\d]+$/i.test(text) ? { bracket: text } : { message: text });
        }}
      >
        <TextArea label="A bracket string, or a message that holds one" name="message" required />
        <Details pool={pool} before={before} />
      </FormButton>
    </>
  );

  return (
    <Page title={before ? `Change the picks of ${before.name}` : "Make your picks"} hint={pool.name} actions={actions}>
      {pool.locked && <Notice tone="warn">This pool is locked. What you save is marked late, and audited.</Notice>}
      {refused?.refusal && <Notice tone="bad">Not saved. {refused.refusal?.message}</Notice>}
      {!before && !sent && earlier && (
        <Notice>
          <p>
            A prediction has been saved from this device. <Link href={predictionPath(pool, earlier)}>Open it</Link>, or
            make another below.
          </p>
        </Notice>
      )}
      <div className="pool-progress" id="pool-parts">
        <Tabs
          label="Region"
          value={part?.id ?? ""}
          options={draw.parts.map(({ id, name }) => [id, isDone(id) ? `${name} ✓` : name])}
          onChange={setPartId}
        />
        <progress aria-label="Games picked" max={draw.games.length} value={draw.games.length - open.length} />
        <p className="hint" role="status">
          {open.length > 0
            ? `Tap the winner of each game. ${count(open.length, "game")} to go.`
            : "Every game is picked."}
        </p>
      </div>
      {part && (
        <Sheet key={part.id} draw={draw} part={part}>
          {(game) => <Choices draw={draw} game={game} picks={picks} onPick={(chosen) => pick(game, chosen)} />}
        </Sheet>
      )}
      <div id="pool-onward" className="pool-onward">
        {next && next.id !== part?.id && (
          <button
            type="button"
            className="button primary"
            onClick={() => {
              setPartId(next.id);
              show("pool-parts");
            }}
          >
            Go on to {next.name} <ArrowRight />
          </button>
        )}
        <div className="card padded" hidden={open.length > 0}>
          <Form submit="Save prediction" onSubmit={(send, fields) => save(send, fields, { picks })}>
            <Details pool={pool} before={before} />
          </Form>
        </div>
      </div>
    </Page>
  );
}

function Repicking({ pool, id }: { pool: Pool; id: string }): ReactNode {
  const input = { params: { pool: pool.slug, id }, headers: signedWith(keysFor(pool)[id]) };
  return <Picking pool={pool} before={useRead("GET /pools/{pool}/predictions/{id}", input)} />;
}

export function Picker(): ReactNode {
  const [pool, may, { id }] = [usePool(), useMay(), useParams()];
  const [item] = useLane(predictionLane(pool, id));
  if (item && !item.refusal && isLate(item)) {
    return (
      <Page title={pool.name}>
        <Empty icon={CloudUpload} title={`${item.title} is not saved yet`} hint={whereItWaits(item)} />
      </Page>
    );
  }
  if (!pool.locked || may("admin")) return id ? <Repicking pool={pool} id={id} /> : <Picking pool={pool} />;
  return (
    <Page title={pool.name}>
      <Empty icon={Lock} title="This pool is locked" hint="Only the organiser can add or change a prediction now.">
        <Link className="button" href={`/pools/${pool.slug}`}>
          See the leaderboard
        </Link>
      </Empty>
    </Page>
  );
}
