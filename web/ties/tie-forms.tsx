import type { ReactNode } from "react";
import { addressOf, type Schemas } from "../api/client.ts";
import { useMay } from "../competition/competition.ts";
import { type Entry, useEntries } from "../competition/entrants.tsx";
import { EditMembers } from "../desk/entries/members.tsx";
import { useChoice } from "../kit/choice.ts";
import { FormButton } from "../kit/dialog.tsx";
import { Check, Field, NUMBER, type Option, Select } from "../kit/fields.tsx";
import { Notice } from "../kit/surfaces.tsx";
import { sentence } from "../kit/words.ts";
import { playerOptions } from "./players.tsx";

type Card = Schemas["Scorecard"];
export type Collection = Card["collections"][number];

/** The details of the teams' players that are numbers, or lists of them, to line up by. */
function ratingOptions(teams: readonly Entry[]): Option[] {
  const details = teams.flatMap(({ members }) => members.flatMap(({ attributes }) => Object.entries(attributes)));
  const keys = details.flatMap(([key, value]) => {
    const inner = value instanceof Object && !Array.isArray(value) ? Object.entries(value) : [];
    const paths = [[key, value] as const, ...inner.map(([name, each]) => [`${key}.${name}`, each] as const)];
    return paths.flatMap(([path, each]) => (typeof [each].flat().at(-1) === "number" ? path : []));
  });
  return [...new Set(["rating", ...keys])].map((key) => [`attributes.${key}`, sentence(key)]);
}

export function TieForms({ card }: { card: Card }): ReactNode {
  const [may, [, openMatch]] = [useMay(), useChoice("match")];
  const params = { id: card.match };
  const entries = useEntries();
  const teams = card.teams.flatMap((code) => entries.get(code ?? "") ?? []);
  if (!may("scorer")) return null;
  return (
    <div className="ways pad-width">
      {may("admin") && (
        <FormButton
          label="Line up by rating"
          title="Line up both teams by rating"
          submit="Line up"
          onSubmit={(send, fields) => {
            const sort = fields.checked("ascending") ? "ascending" : "descending";
            const scales = { rating: fields.text("rating"), doubles_rating: fields.text("doubles") };
            return send("POST /matches/{id}/line-ups", { params, body: { ...scales, sort } });
          }}
        >
          <p>This replaces the players of every match that has not begun.</p>
          <Select label="Rating" name="rating" options={ratingOptions(teams)} />
          <Select label="Doubles rating" name="doubles" options={[["", "The same"], ...ratingOptions(teams)]} />
          <Check label="The lowest number is best" name="ascending" />
        </FormButton>
      )}
      {may("admin") && teams.map((team) => <EditMembers key={team.id} entry={team} label={`Squad of ${team.name}`} />)}
      {card.by_hand ? (
        <FormButton
          label="Count from the matches"
          title="Count the score from the matches again"
          submit="Count again"
          onSubmit={(send) => send("DELETE /matches/{id}/result", { params })}
        >
          <p>The score becomes {card.earned.join("-")}.</p>
        </FormButton>
      ) : (
        <button type="button" className="button" onClick={() => openMatch(card.match)}>
          Score by hand
        </button>
      )}
      <FormButton
        label="Reset"
        title="Reset the scorecard"
        submit="Clear every score"
        danger
        listsLosses
        onSubmit={(send) => send("DELETE /matches/{id}/scorecard", { params })}
      >
        <p>Every result and point in this tie is cleared. The line-ups stay.</p>
      </FormButton>
      {may("admin") && (
        <a className="button" href={addressOf("GET /export", { query: { format: "statcrew", match: card.match } })}>
          StatCrew file
        </a>
      )}
    </div>
  );
}

function LineUpForm({ card, collection, side }: { card: Card; collection: Collection; side: number }): ReactNode {
  const entries = useEntries();
  const team = entries.get(card.teams[side] ?? "");
  if (!team) return null;
  const { name, type, matches } = collection;
  const options = playerOptions(entries, card, collection, side);
  const seats = type === "doubles" ? [0, 1] : [0];
  return (
    <FormButton
      label={`Line up ${team.code}`}
      title={`${name}: ${team.name}`}
      submit="Save"
      onSubmit={(send, fields) => {
        const body = { [name]: matches.map(({ position }) => fields.all(`at-${position}`).filter(Boolean)) };
        return send("PUT /matches/{id}/line-ups/{code}", { params: { id: card.match, code: team.code }, body });
      }}
    >
      {team.members.length === 0 && (
        <Notice tone="warn">
          <p>{team.name} has no players yet.</p>
          <div className="row">
            <EditMembers entry={team} label="Add its players" />
          </div>
        </Notice>
      )}
      {matches.map(({ position, players }) => (
        <div key={position} className="fields">
          {seats.map((seat) => (
            <Select
              key={seat}
              label={seat === 0 ? `Position ${position}` : `Partner in ${position}`}
              name={`at-${position}`}
              options={[["", "Nobody"], ...options]}
              defaultValue={players[side]?.[seat]?.code}
            />
          ))}
        </div>
      ))}
    </FormButton>
  );
}

export function CollectionForms({ card, collection }: { card: Card; collection: Collection }): ReactNode {
  const may = useMay();
  const { name, matches } = collection;
  return (
    <>
      {may("admin") && [0, 1].map((side) => <LineUpForm key={side} {...{ card, collection, side }} />)}
      {may("scorer") && matches.length > 1 && (
        <FormButton
          label="Order of finish"
          title={`${name}: order of finish`}
          submit="Save"
          onSubmit={(send, fields) => {
            const body = Object.fromEntries(
              matches.map(({ score: { match } }) => [match, fields.number(match) ?? null]),
            );
            return send("PATCH /matches/{id}/order-of-finish", { params: { id: card.match }, body });
          }}
        >
          <div className="fields">
            {matches.map(({ position, score, order_of_finish }) => (
              <Field
                key={position}
                {...NUMBER}
                min={1}
                label={`Position ${position}`}
                name={score.match}
                defaultValue={order_of_finish}
              />
            ))}
          </div>
        </FormButton>
      )}
    </>
  );
}
