export const FLIGHT_SPLITS = ["level", "waterfall", "shuttle"] as const;
type FlightSplit = (typeof FLIGHT_SPLITS)[number];

/** The flight, from 0, of the entrant at each rank. */
const FLIGHT_OF: Record<FlightSplit, (rank: number, flights: number, entrants: number) => number> = {
  level: (rank, flights, entrants) => Math.floor(rank / Math.ceil(entrants / flights)),
  waterfall: (rank, flights) => rank % flights,
  shuttle: (rank, flights) => (Math.floor(rank / flights) % 2 === 0 ? rank % flights : flights - 1 - (rank % flights)),
};

/** Splits entrants, listed best first, into flights: in blocks, dealt one way, or dealt there and back. */
export function splitIntoFlights<Entrant>(
  entrants: readonly Entrant[],
  count: number,
  split: FlightSplit,
): Entrant[][] {
  const flights = Array.from({ length: count }, (): Entrant[] => []);
  for (const [rank, entrant] of entrants.entries())
    flights[FLIGHT_OF[split](rank, count, entrants.length)]?.push(entrant);
  return flights;
}
