import { type Random, seededRandom, shuffle } from "../random.ts";
import { balanceCorners } from "./corner-balance.ts";
import type { LeaguePlan } from "./league-figures.ts";
import { type Frame, Seating } from "./league-seating.ts";
import { type LeagueRequest, type LeagueSize, sizeLeague } from "./league-size.ts";

/** The search is counted in steps, not timed, so the plan depends on the seed alone. */
const STEPS_PER_SEAT = 15_000;
const MAX_STEPS = 6_000_000;
const [HOT, COLD] = [0.6, 0.12];

/** Everybody in the same order each time round: the most rest possible, and the same opponents throughout. */
function inRotation(lineUp: readonly number[], { appearances, behind }: LeagueSize): number[] {
  const lagging = new Set(behind);
  const last = lineUp.filter((team) => lagging.has(team));
  const round = [...lineUp.filter((team) => !lagging.has(team)), ...last];
  return [...last, ...Array.from({ length: appearances }, () => round).flat()];
}

/** The circle method, under which pairs all meet before any meet again. A search seldom finds that by itself. */
function inCircle(lineUp: readonly number[], appearances: number): number[] | undefined {
  const isOdd = lineUp.length % 2 === 1;
  const ring = isOdd ? lineUp.length : lineUp.length - 1;
  const rounds = isOdd ? (appearances * ring) / (ring - 1) : appearances;
  if (!Number.isInteger(rounds)) return undefined;
  return Array.from({ length: rounds }, (_, round) => {
    const centre = round % ring;
    const across = Array.from({ length: (ring - 1) / 2 }, (_, step) => [centre + step + 1, centre + ring - step - 1]);
    return [...(isOdd ? [] : [ring, centre]), ...across.flat().map((place) => place % ring)];
  })
    .flat()
    .map((place) => lineUp[place] ?? 0);
}

/** Simulated annealing. It cannot do better than every pair meeting as evenly as the numbers allow, so stops there. */
function anneal(seating: Seating, { sizes, teams, earlier }: Frame, random: Random): Seating {
  const everySize = [...sizes, ...earlier.flat().map((game) => game.filter((team) => team !== null).length)];
  const meetings = everySize.reduce((sum, size) => sum + (size * (size - 1)) / 2, 0);
  const pairs = (teams * (teams - 1)) / 2;
  const each = Math.floor(meetings / pairs);
  const floor = (pairs * each * (each - 1)) / 2 + (meetings % pairs) * each;

  const size = sizes[0] ?? 2;
  const steps = Math.min(sizes.length * size * STEPS_PER_SEAT, MAX_STEPS) / Math.max(1, size / 4);
  for (let step = 0; step < steps && (seating.repetition > floor || seating.shortfall > 0); step++) {
    seating.tryExchange(random, HOT + ((COLD - HOT) * step) / steps);
  }
  return seating;
}

/**
 * Plans a league's new slots. Appearances are equal and corners balanced by construction; a search then spreads the
 * opponents without giving up any of the rest asked for. It can take a second or two.
 */
export function planLeague(request: LeagueRequest): LeaguePlan<number> {
  const { teams, corners, earlier = [] } = request;
  const size = sizeLeague(request);
  const frame: Frame = { ...size, teams, earlier };
  const random = seededRandom(request.seed);

  const lastSeat = new Map(earlier.flat(2).map((team, seat) => [team, seat]));
  const lineUp = shuffle([...Array(teams).keys()], random).sort(
    (a, b) => (lastSeat.get(a) ?? -1) - (lastSeat.get(b) ?? -1),
  );
  const circle = corners === 2 && size.behind.length === 0 ? inCircle(lineUp, size.appearances) : undefined;
  const rotation = new Seating(frame, inRotation(lineUp, size));
  const circled = circle && new Seating(frame, circle);
  const start = circled && circled.shortfall <= rotation.shortfall ? circled : rotation;

  const games = balanceCorners(anneal(start, frame, random).games, request, earlier.flat());
  return Array.from({ length: Math.ceil(games.length / size.arenas) }, (_, slot) =>
    games.slice(slot * size.arenas, (slot + 1) * size.arenas),
  );
}
