import { useEffect } from "react";
import { useParams } from "wouter";
import type { Schemas } from "../api/client.ts";
import { serverNow } from "../api/clock.ts";
import { refresh, useRead } from "../api/reads.ts";
import { recall, remember } from "../kit/stored.ts";

export type Pool = Schemas["Pool"];
export type Game = Schemas["Game"];
export type Team = Schemas["Region"]["teams"][number];

const LOCK_CHECK_MS = { soonest: 1000, latest: 60_000 };

export function useHasPools(): boolean {
  return useRead("GET /pools").pools.length > 0;
}

/** The pool that the address names. No write marks the passing of its lock, so the page looks again by itself. */
export function usePool(): Pool {
  const { pool: slug = "" } = useParams();
  const pool = useRead("GET /pools/{pool}", { params: { pool: slug } });
  const { locked, locks_at } = pool;
  useEffect(() => {
    if (locked || locks_at === null) return;
    let timer: number | undefined;
    function wait(): void {
      const left = Date.parse(locks_at ?? "") - serverNow();
      timer = window.setTimeout(look, Math.min(LOCK_CHECK_MS.latest, Math.max(LOCK_CHECK_MS.soonest, left)));
    }
    function look(): void {
      void refresh();
      wait();
    }
    wait();
    return () => clearTimeout(timer);
  }, [locked, locks_at]);
  return pool;
}

export interface Draw {
  games: Game[];
  teams: Map<string, Team>;
  /** The regions, then the final part. */
  parts: { id: string; name: string }[];
  /** What a pick may add, each with its label. */
  lengths: [length: number, label: string][];
}

export function useDraw({ stage }: Pick<Pool, "stage">): Draw {
  const { games, regions, constants } = useRead("GET /knockout/bracket/data", { query: { stage } });
  const { final_id, final_name, best_of, best_of_range } = constants;
  return {
    games,
    teams: new Map(regions.flatMap(({ teams }) => teams.map((team) => [team.code, team]))),
    parts: [...regions, ...(final_id === null ? [] : [{ id: final_id, name: final_name ?? final_id }])],
    lengths: best_of_range.map((length) => [length, (Array.isArray(best_of) && best_of[length - 1]) || `in ${length}`]),
  };
}

/** The edit keys that this browser holds for a pool, by prediction. The newest is last. */
export function keysFor(pool: Pick<Pool, "id">): Record<string, string> {
  return recall(`pool-keys:${pool.id}`) ?? {};
}

export function keepKey(pool: Pick<Pool, "id">, prediction: string, key: string | undefined): void {
  const { [prediction]: _old, ...others } = keysFor(pool);
  remember(`pool-keys:${pool.id}`, { ...others, [prediction]: key });
}

export function signedWith(key: string | undefined): Record<string, string> {
  return key === undefined ? {} : { "x-edit-key": key };
}

export function predictionPath({ slug }: Pool, prediction: string): string {
  return `/pools/${slug}/predictions/${prediction}`;
}

export function points(value: number | null): string {
  return value === null ? "–" : value.toLocaleString("en", { maximumFractionDigits: 4 });
}

export function money({ currency }: Pool, amount: number): string {
  return amount.toLocaleString("en", {
    ...(currency === null ? { minimumFractionDigits: 2 } : { style: "currency", currency }),
    trailingZeroDisplay: "stripIfInteger",
  });
}

/** Never rounded to nothing or to certainty, unless it is. */
export function percent(share: number): string {
  if (share > 0 && share < 0.001) return "<0.1%";
  if (share > 0.999 && share < 1 - 1e-12) return ">99.9%";
  return share.toLocaleString("en", { style: "percent", maximumFractionDigits: 1 });
}
