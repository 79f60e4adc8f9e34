import { ArrowDown, ArrowUp, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { TIE_BREAK_NAMES } from "../../competition/tie-breaks.ts";
import { IconButton } from "../../kit/dialog.tsx";
import { type Option, Select } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import type { FormatName, NewStage } from "./formats.tsx";

type TieBreak = NonNullable<NewStage["tie_breaks"]>[number];

const OWN = "own";
const ALL = Object.keys(TIE_BREAK_NAMES).filter((by) => by !== "organiser") as TieBreak[];

const ORDERS: [name: string, order: TieBreak[]][] = [
  ["Score difference first", ["score_difference", "score_for", "tied_points", "tied_score_difference"]],
  [
    "Matches among those level first",
    ["tied_points", "tied_score_difference", "tied_score_for", "score_difference", "score_for"],
  ],
  ["Sets, then games", ["head_to_head", "set_difference", "game_difference"]],
  ["Strength of opponents", ["buchholz", "sonneborn_berger"]],
];

function usualOrder(format: FormatName): { hint: string; order: TieBreak[] } {
  if (format === "league") return { hint: "Game points.", order: ["score_for"] };
  const order: TieBreak[] = ["buchholz", "sonneborn_berger"];
  if (format === "swiss") return { hint: inWords(order), order };
  return {
    hint: "Wins against each other, then share of matches won, fewest given up, and share of sets, games and score.",
    order: ["head_to_head", "match_share", "fewest_forfeits", "set_share", "game_share", "score_share"],
  };
}

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function nameOf(by: TieBreak): string {
  return capitalised(TIE_BREAK_NAMES[by]);
}

function inWords(order: readonly TieBreak[]): string {
  return capitalised(`${order.map((by) => TIE_BREAK_NAMES[by]).join(", then ")}.`);
}

function OwnOrder({ order, onChange }: { order: TieBreak[]; onChange(order: TieBreak[]): void }): ReactNode {
  const moved = (by: TieBreak, to: number): TieBreak[] => order.filter((each) => each !== by).toSpliced(to, 0, by);
  const unused = ALL.filter((by) => !order.includes(by)).map((by): Option => [by, nameOf(by)]);
  return (
    <>
      <ol className="tie-breaks" aria-label="Tie-breaks, in order">
        {order.map((by, index) => (
          <li key={by}>
            <span>{`${index + 1}. ${nameOf(by)}`}</span>
            <IconButton
              icon={ArrowUp}
              label={`Move up: ${nameOf(by)}`}
              onClick={() => onChange(moved(by, Math.max(0, index - 1)))}
            />
            <IconButton
              icon={ArrowDown}
              label={`Move down: ${nameOf(by)}`}
              onClick={() => onChange(moved(by, index + 1))}
            />
            <IconButton
              icon={X}
              label={`Remove: ${nameOf(by)}`}
              onClick={() => onChange(order.filter((each) => each !== by))}
            />
          </li>
        ))}
      </ol>
      <Select
        label="Add a tie-break"
        value=""
        options={[["", "Choose…"], ...unused]}
        onChange={({ target }) => onChange([...order, target.value as TieBreak])}
      />
    </>
  );
}

function choiceFor(format: FormatName, given: readonly TieBreak[] | undefined): string {
  if (!given || (format === "swiss" && given.join() === usualOrder(format).order.join())) return "";
  return ORDERS.find(([, order]) => order.join() === given.join())?.[0] ?? OWN;
}

export function TieBreakOrder({ format, given }: { format: FormatName; given?: TieBreak[] }): ReactNode {
  const usual = usualOrder(format);
  const [choice, choose] = useState(choiceFor(format, given));
  const [own, setOwn] = useState(given);
  const listed = ORDERS.find(([name]) => name === choice)?.[1];
  const order = listed ?? (choice === OWN ? (own ?? usual.order) : undefined);
  const hint =
    choice === OWN ? "Those still level after the last are yours to order." : order ? inWords(order) : usual.hint;
  return (
    <div className="stack">
      <Select
        label="Level on points"
        value={choice}
        options={[["", "The usual tie-breaks"], ...ORDERS.map(([name]): Option => [name, name]), [OWN, "My own order"]]}
        hint={hint}
        onChange={({ target }) => {
          if (listed) setOwn(listed);
          choose(target.value);
        }}
      />
      {order && <input type="hidden" name="tie_breaks" value={JSON.stringify(order)} />}
      {order && choice === OWN && <OwnOrder order={order} onChange={setOwn} />}
    </div>
  );
}

export function readTieBreaks(fields: Fields): NewStage["tie_breaks"] {
  const order = fields.text("tie_breaks");
  return order === undefined ? undefined : JSON.parse(order);
}
