import { Swords } from "lucide-react";
import type { ReactNode } from "react";
import { Link, useParams } from "wouter";
import type { Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import { useMay } from "../competition/competition.ts";
import { Sides } from "../competition/match-card.tsx";
import { useMatchNames } from "../competition/match-names.ts";
import { useChoice } from "../kit/choice.ts";
import { Badge, Empty, Notice, Page, Section } from "../kit/surfaces.tsx";
import { useFirst } from "../kit/table.tsx";
import { sentence } from "../kit/words.ts";
import { Board, Situation, useMatch } from "../points/board.tsx";
import { type LineProps, Substitute } from "./players.tsx";
import { type Collection, CollectionForms, TieForms } from "./tie-forms.tsx";

function worthOf(collection: Collection): string {
  const { match_value = 1, position_values, set_value, score_value, collection_value } = collection;
  if (collection_value !== undefined) return `${collection_value} for winning most`;
  if (position_values) return `Worth ${position_values.join(", ")}`;
  if (set_value !== undefined) return `${set_value} a set`;
  return score_value === undefined ? `${match_value} a match` : `${score_value} a game or point`;
}

function SubMatch({ card, collection, line }: LineProps): ReactNode {
  const [{ type }, may] = [collection, useMay()];
  const { position, score, order_of_finish, players } = line;
  const [, openMatch] = useChoice("match");
  const name = `${sentence(type)} ${position}`;
  const notes = [
    order_of_finish && `Order of finish: ${order_of_finish}`,
    players.flat().some(({ borrowed }) => borrowed) && "With a borrowed player",
  ];
  return (
    <li className="card match">
      <div className="match-head">
        <div>
          <Link className="match-name" href={`/live/${score.match}`}>
            {name}
          </Link>
          <p className="hint">{notes.filter(Boolean).join(" · ")}</p>
        </div>
        <div className="row">
          <Situation score={score} />
          {may("admin") && <Substitute {...{ card, collection, line }} />}
        </div>
      </div>
      <Board score={score} />
      {may("scorer") && score.status !== "waiting" && (
        <div className="match-actions">
          <Link className="match-action" href={`/desk/umpire/${score.match}`}>
            Open the pad<span className="unseen"> for {name}</span>
          </Link>
          <button type="button" className="match-action" onClick={() => openMatch(score.match)}>
            {score.status === "done" ? "Correct" : "Enter"} result<span className="unseen"> of {name}</span>
          </button>
        </div>
      )}
    </li>
  );
}

/** The same page for everybody; officials also get its controls. */
export function Scorecard(): ReactNode {
  const params = useParams<{ id: string }>();
  const card: Schemas["Scorecard"] = useRead("GET /matches/{id}/scorecard", { params: { id: params.id } });
  const score = useRead("GET /matches/{id}/score", { params: { id: params.id } });
  const [match, { titleOf }] = [useMatch(card.match), useMatchNames()];
  const hint = card.goal === undefined ? "The higher total wins." : `First to ${card.goal} wins.`;
  return (
    <Page title={match ? titleOf(match) : "Tie"} hint={hint} actions={<Situation score={score} />}>
      <div className="card pad-width">
        <Board score={{ ...score, scores: card.scores }} large />
      </div>
      {card.by_hand && (
        <Notice tone="warn">This result was entered by hand. The matches add up to {card.earned.join("-")}.</Notice>
      )}
      <TieForms card={card} />
      {card.collections.map((collection) => (
        <Section
          key={collection.name}
          title={`${collection.name}: ${collection.earned.join("-")}`}
          hint={[worthOf(collection), collection.gender && sentence(collection.gender), collection.category]
            .filter(Boolean)
            .join(" · ")}
          actions={<CollectionForms {...{ card, collection }} />}
        >
          <ul className="grid boards">
            {collection.matches.map((line) => (
              <SubMatch key={line.position} {...{ card, collection, line }} />
            ))}
          </ul>
        </Section>
      ))}
    </Page>
  );
}

export function Ties(): ReactNode {
  const ties = useRead("GET /matches").matches.filter(({ tie, status }) => tie && status !== "skipped");
  const [shown, more] = useFirst(ties, 48);
  const { titleOf } = useMatchNames();
  return (
    <Page title="Team ties" hint="Line-ups and scores.">
      {ties.length === 0 && <Empty icon={Swords} title="No team ties" hint="Choose a tie format when making a draw." />}
      <ul className="grid">
        {shown.map((match) => (
          <li key={match.id} className="card match">
            <div className="match-head">
              <p className="match-name clipped">{titleOf(match)}</p>
              {match.status === "live" && <Badge tone="live">Live</Badge>}
            </div>
            <Sides match={match} />
            <Link className="match-action" href={`/desk/ties/${match.id}`}>
              Scorecard<span className="unseen"> of {titleOf(match)}</span>
            </Link>
          </li>
        ))}
      </ul>
      {more}
    </Page>
  );
}
