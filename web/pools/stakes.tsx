import "../public/public.css";
import { Trophy } from "lucide-react";
import type { ReactNode } from "react";
import type { Answer } from "../api/client.ts";
import { money, type Pool } from "./pool.ts";

type Standing = Answer<"GET /pools/{pool}/leaderboard">;

const ORDINALS = new Intl.PluralRules("en", { type: "ordinal" });
const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };
const MAX_WINNERS_NAMED = 8;

function payoutOf(pool: Pool, { place, percent, amount }: Pool["payouts"][number]): string {
  const name = place === "last" ? place : `${place}${SUFFIXES[ORDINALS.select(place)] ?? "th"}`;
  return `${name} ${amount === undefined ? `${percent}%` : money(pool, amount)}`;
}

/** What a player should know before entering. */
export function Stakes({ pool }: { pool: Pool }): ReactNode {
  const { fee, payouts, tiebreak_question, tiebreak_answer } = pool;
  const terms = Object.entries({
    "Entry fee": fee > 0 && money(pool, fee),
    Payouts: fee > 0 && payouts.map((payout) => payoutOf(pool, payout)).join(", "),
    Tiebreak: [tiebreak_question, tiebreak_answer].filter((part) => part !== null).join(" "),
  }).filter(([, text]) => text);
  if (terms.length === 0) return null;
  return (
    <dl className="card padded pool-stakes">
      {terms.map(([term, text]) => (
        <div key={term}>
          <dt className="hint">{term}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Once every game is played. Those who are level have not won while the tiebreak waits for its answer. */
export function PoolWinners({ pool, standing }: { pool: Pool; standing: Standing }): ReactNode {
  const firsts = standing.leaderboard.filter(({ rank }) => rank === 1);
  if (!pool.locked || standing.games_played < standing.games || firsts.length === 0) return null;
  const isWaiting = firsts.length > 1 && pool.tiebreak_question !== null && pool.tiebreak_answer === null;
  return (
    <div className="winners tone-warn">
      <Trophy />
      <div>
        <p>{isWaiting ? "Level, until the organiser answers the tiebreak" : `${pool.name} won by`}</p>
        <b>
          {firsts.length > MAX_WINNERS_NAMED ? `${firsts.length} players` : firsts.map(({ name }) => name).join(", ")}
        </b>
      </div>
    </div>
  );
}
