import { z } from "zod";
import { BadRequest } from "../refusal.ts";

export const Money = z.number().min(0).max(100_000_000);

export const Payout = z
  .strictObject({
    place: z.union([z.int().min(1).max(10_000), z.literal("last")]),
    percent: z.number().gt(0).max(100).multipleOf(0.01).optional().describe("Of what the fixed amounts leave."),
    amount: Money.gt(0).optional(),
  })
  .refine(({ percent, amount }) => (percent === undefined) !== (amount === undefined), "needs a percent or an amount")
  .meta({ example: { place: 1, percent: 100 } });
export type Payout = z.infer<typeof Payout>;

interface Stakes {
  fee: number;
  currency: string | null;
  payouts: readonly Payout[];
}

/** How many of a currency's smallest unit make one: 100 for most, 1 for the yen. */
function minorUnits(currency: string | null): number {
  if (currency === null) return 100;
  const { maximumFractionDigits = 2 } = new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions();
  return 10 ** maximumFractionDigits;
}

function sum(numbers: readonly bigint[]): bigint {
  return numbers.reduce((total, each) => total + each, 0n);
}

function whole(value: number | undefined, scale: number): bigint {
  return BigInt(Math.round((value ?? 0) * scale));
}

export function checkStakes({ fee, currency, payouts }: Stakes, mostEntries: number): void {
  const scale = minorUnits(currency);
  const tooFine = [fee, ...payouts.map(({ amount = 0 }) => amount)].find((n) => Math.round(n * scale) / scale !== n);
  if (tooFine !== undefined) throw new BadRequest(`${tooFine} cannot be paid. Round it to ${1 / scale}.`);
  const twice = payouts.find(({ place }, index) => payouts.findIndex((other) => other.place === place) < index);
  if (twice) throw new BadRequest(`payouts: the place ${twice.place} is listed twice.`);
  const percent = Number(sum(payouts.map((payout) => whole(payout.percent, 100)))) / 100;
  if (percent !== 100) throw new BadRequest(`payouts: the percentages must total 100, not ${percent}.`);
  const fixed = Number(sum(payouts.map(({ amount }) => whole(amount, scale)))) / scale;
  if (fixed > potOf({ fee, currency }, mostEntries)) {
    throw new BadRequest(`payouts: fixed amounts of ${fixed} cannot fit in the pot. Lower them, or raise the fee.`);
  }
}

export function potOf({ fee, currency }: Omit<Stakes, "payouts">, entries: number): number {
  const scale = minorUnits(currency);
  return (Math.round(fee * scale) * entries) / scale;
}

/**
 * What each payout is worth, in minor units, as exact fractions over one denominator. A place that nobody holds
 * pays nothing and the others grow; fixed amounts that the pot cannot cover shrink alike.
 */
function prizesOf(stakes: Stakes, entries: number): { prizes: [Payout["place"], bigint][]; over: bigint } {
  const scale = minorUnits(stakes.currency);
  const pot = whole(stakes.fee, scale) * BigInt(entries);
  const held = stakes.payouts.filter(({ place }) => place === "last" || place <= entries);
  const payouts = held.some(({ percent }) => percent) ? held : [...held, { place: 1, percent: 100 }];
  const fixed = sum(payouts.map(({ amount }) => whole(amount, scale)));
  if (fixed > pot)
    return { prizes: payouts.map(({ place, amount }) => [place, whole(amount, scale) * pot]), over: fixed };
  const over = sum(payouts.map(({ percent }) => whole(percent, 100)));
  const worth = ({ amount, percent }: Payout): bigint =>
    whole(amount, scale) * over + whole(percent, 100) * (pot - fixed);
  return { prizes: payouts.map((payout) => [payout.place, worth(payout)]), over };
}

/** What each paid place is worth if nobody is level, to the nearest minor unit. */
export function prizeList(stakes: Stakes, entries: number): { place: Payout["place"]; amount: number }[] {
  const { prizes, over } = prizesOf(stakes, entries);
  const scale = minorUnits(stakes.currency);
  return prizes.map(([place, prize]) => ({ place, amount: Math.round(Number(prize) / Number(over)) / scale }));
}

/**
 * What each entry is paid, given the ranks (1, 1, 3) in entry order. Those who are level share the prizes of the
 * places that they cover. Units left over go to the earliest entries, so the total is always the pot.
 */
export function payOut(stakes: Stakes, ranks: readonly number[]): number[] {
  const { prizes, over } = prizesOf(stakes, ranks.length);
  const sizes = new Map<number, number>();
  for (const rank of ranks) sizes.set(rank, (sizes.get(rank) ?? 0) + 1);
  const dues = ranks.map((rank) => {
    const size = sizes.get(rank) ?? 1;
    const covers = (place: number): boolean => rank <= place && place < rank + size;
    const shared = sum(
      prizes.flatMap(([place, prize]) => (covers(place === "last" ? ranks.length : place) ? prize : [])),
    );
    const parts = over * BigInt(size);
    return { units: shared / parts, isShort: shared % parts > 0n };
  });
  const scale = minorUnits(stakes.currency);
  let left = whole(stakes.fee, scale) * BigInt(ranks.length) - sum(dues.map(({ units }) => units));
  return dues.map(({ units, isShort }) => Number(isShort && left-- > 0n ? units + 1n : units) / scale);
}
