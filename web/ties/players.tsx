import { UserRoundCog } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Schemas } from "../api/client.ts";
import { type Entry, useEntries } from "../competition/entrants.tsx";
import { FormButton } from "../kit/dialog.tsx";
import { type Option, Select } from "../kit/fields.tsx";

type Card = Schemas["Scorecard"];
type Collection = Card["collections"][number];

export interface LineProps {
  card: Card;
  collection: Collection;
  line: Collection["matches"][number];
}

/** A side's own squad, then those whom it could borrow from teams that are not in the tie. */
export function playerOptions(
  entries: Map<string, Entry>,
  card: Card,
  { matches }: Collection,
  side: number,
): Option[] {
  const squadOf = (code: string): string[] => entries.get(code)?.members.map((member) => member.code) ?? [];
  const own = squadOf(card.teams[side] ?? "");
  const lent = [...entries.keys()].filter((code) => !card.teams.includes(code)).flatMap(squadOf);
  const chosen = matches.flatMap(({ players }) => players[side]?.map(({ code }) => code) ?? []);
  return [...new Set([...own, ...chosen, ...lent])].map((code) => [
    code,
    `${entries.get(code)?.name ?? code}${own.includes(code) ? "" : " (borrowed)"}`,
  ]);
}

function Players({ card, collection, line }: LineProps): ReactNode {
  const entries = useEntries();
  const teams = card.teams.map((code): Option => [code ?? "", entries.get(code ?? "")?.name ?? ""]);
  const [side, setSide] = useState(0);
  const labels = collection.type === "doubles" ? ["Player", "Partner"] : ["Player"];
  return (
    <>
      <Select label="Team" name="code" options={teams} onChange={({ target }) => setSide(target.selectedIndex)} />
      {labels.map((label, seat) => (
        <Select
          key={label + side}
          label={label}
          name="players"
          options={[["", "Nobody"], ...playerOptions(entries, card, collection, side)]}
          defaultValue={line.players[side]?.[seat]?.code}
        />
      ))}
    </>
  );
}

/** Changes who plays one match of a tie, and leaves the rest of the line-up. */
export function Substitute(props: LineProps): ReactNode {
  const { collection, line } = props;
  if (line.players.flat().length === 0 || line.score.status === "done") return null;
  return (
    <FormButton
      icon={UserRoundCog}
      title={`Substitute in ${collection.name} ${line.position}`}
      submit="Save"
      done="Saved"
      onSubmit={(send, fields) =>
        send("PUT /matches/{id}/players/{code}", {
          params: { id: line.score.match, code: fields.required("code") },
          body: { players: fields.all("players").filter(Boolean) },
        })
      }
    >
      <Players {...props} />
    </FormButton>
  );
}
