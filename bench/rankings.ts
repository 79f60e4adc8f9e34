import { derivedId } from "../src/competition/facts/fields.ts";
import { seededRandom } from "../src/random.ts";
import type { PointsAward } from "../src/rankings/awards.ts";
import { daysBefore, rankingList } from "../src/rankings/list.ts";
import type { ListRules } from "../src/rankings/policy.ts";
import { type Measure, median, rounded, timeOnce } from "./measure.ts";

const AS_OF = "2030-12-31";
const AWARDS_EACH = 20;
const AWARDS_PER_COMPETITION = 100;
const [FEW, MANY] = [10_000, 100_000];
const [WARM_UPS, RUNS] = [3, 15];

const RULES: ListRules = {
  rolling_days: 365,
  buckets: [
    { name: "Singles", event_types: ["singles"], best: 6, max_per_level: { 3: 2 } },
    { name: "Doubles", event_types: ["doubles"], components: ["position", "per_win"], best: 3 },
  ],
  tie_breaks: ["highest_result", "most_results", "most_wins"],
};

/** Competition by competition over 400 days, as a season holds them. Ten times the awards go to ten times the people. */
function season(count: number): PointsAward[] {
  const random = seededRandom(1);
  const below = (limit: number): number => Math.floor(random() * limit);
  const people = Array.from({ length: count / AWARDS_EACH }, (_, n) => ({
    team_id: derivedId(n),
    name: `Player ${n}`,
  }));
  const competitions = count / AWARDS_PER_COMPETITION;
  return Array.from({ length: competitions }, (_, index) => {
    const date = daysBefore(AS_OF, Math.floor(400 * (1 - index / competitions)));
    const [competition, level] = [`open-${index}`, String(1 + below(3))];
    return Array.from({ length: AWARDS_PER_COMPETITION }, (): PointsAward => {
      const { team_id = "", name = "" } = people[below(people.length)] ?? {};
      const [position, per_win] = [10 * below(50), 5 * below(4)];
      return {
        team_id,
        name,
        entry: "A",
        competition,
        competition_name: competition,
        date,
        level,
        draw: "Open",
        division: "main",
        event_type: random() < 0.7 ? "singles" : "doubles",
        wins: below(6),
        components: { position, per_win, bonus: 0, quality: 0 },
        points: position + per_win,
      };
    });
  }).flat();
}

/** The small list is made ten times over in each sample, so that both pay for as much garbage and as many pauses. */
export async function run(): Promise<Measure[]> {
  const [few, many] = [season(FEW), season(MANY)];
  async function timeList(awards: PointsAward[]): Promise<number> {
    const times = MANY / awards.length;
    const ms = await timeOnce(() => {
      for (let time = 0; time < times; time++) rankingList(RULES, awards, { as_of: AS_OF });
    });
    return ms / times;
  }
  const samples: [small: number, large: number][] = [];
  for (let sample = 0; sample < WARM_UPS + RUNS; sample++) samples.push([await timeList(few), await timeList(many)]);
  const counted = samples.slice(WARM_UPS);
  const [small, large] = [median(counted.map(([ms]) => ms)), median(counted.map(([, ms]) => ms))];
  return [
    {
      name: "Ranking list over 100,000 awards, against 10,000",
      // Each sample is set against its neighbour, which met the same load on the machine.
      value: median(counted.map(([fewMs, manyMs]) => manyMs / fewMs)),
      unit: "× the time",
      atMost: 15,
      detail: `${rounded(large)} ms for ${MANY / AWARDS_EACH} people, ${rounded(small)} ms for ${FEW / AWARDS_EACH}`,
    },
  ];
}
