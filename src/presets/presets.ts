import type { Facts } from "../competition/facts/facts.ts";
import type { Preset, PresetStage } from "./preset.ts";

const TENNIS = "SET3-S:6/TB7-F:TB10";

const GROUPS = {
  name: "Groups, then knockout",
  description: "Everybody meets in small groups, and the top two of each go through.",
  picture: {
    lines: "M6 5h30v19H6zM6 32h30v19H6zM12 18h12M12 45h12M44 14h16v28H44M60 28h14",
    accent: "M12 11h18M12 38h18M76 28a6 6 0 1 0 12 0a6 6 0 1 0-12 0",
  },
};

function groupsThenKnockout(table: Partial<PresetStage>): PresetStage[] {
  const { match_format } = table;
  return [
    { format: "round-robin", name: "Groups", ...table },
    { format: "single-elimination", places: [1, 2], ...(match_format && { match_format }) },
  ];
}

/** In the order in which they are offered. A competition stores only the slug, so none may be renamed or removed. */
export const PRESETS: readonly Preset[] = [
  {
    slug: "knockout",
    name: "Knockout",
    description: "One loss and you are out. Any number can enter, and the top seeds get the byes.",
    picture: {
      lines: "M8 7h20v14H8M8 35h20v14H8M28 42h24V28",
      accent: "M8 7h20v7h24v14h22M76 28a6 6 0 1 0 12 0a6 6 0 1 0-12 0",
    },
    features: [],
    stages: [{ format: "single-elimination" }],
  },
  {
    ...GROUPS,
    slug: "groups-football",
    scoring: {
      name: "Football",
      description: "3 points for a win and 1 for a draw, then goal difference, then goals scored.",
    },
    features: [],
    stages: groupsThenKnockout({
      points: { win: 3, draw: 1, loss: 0 },
      tie_breaks: ["score_difference", "score_for", "tied_points", "tied_score_difference", "tied_score_for"],
    }),
  },
  {
    ...GROUPS,
    slug: "groups-racket",
    scoring: { name: "Racket", description: "Matches won, then head to head, then the share of sets and of games." },
    features: ["point_scoring"],
    stages: groupsThenKnockout({
      match_format: TENNIS,
      points: { win: 1, draw: 0, loss: 0 },
      tie_breaks: ["head_to_head", "set_share", "game_share", "tied_set_share", "tied_game_share"],
    }),
  },
  {
    ...GROUPS,
    slug: "groups-plain",
    scoring: { name: "Plain", description: "1 point for a win and ½ for a draw, then head to head, then scores." },
    features: [],
    stages: groupsThenKnockout({
      points: { win: 1, draw: 0.5, loss: 0 },
      tie_breaks: ["tied_points", "score_difference", "score_for"],
    }),
  },
  {
    slug: "swiss",
    name: "Swiss",
    description: "Nobody is knocked out. Each round pairs those on equal scores, as in chess.",
    picture: {
      lines:
        "M8 7h16M8 21h16M8 35h16M8 49h16M40 21h16M40 35h16M40 49h16M72 21h16M72 35h16M72 49h16M24 21l16 14M24 35l16-14M56 35l16 14M56 49l16-14",
      accent: "M8 7h80",
    },
    features: [],
    stages: [{ format: "swiss" }],
  },
  {
    slug: "arena",
    name: "Arena league and knockout",
    description: "Four teams to a match on a timetable, with screens for the hall, as in robotics.",
    picture: {
      lines: "M12 5h46v46H12zM31 24h8v8h-8zM66 28a12 12 0 1 0 24 0a12 12 0 1 0-24 0",
      accent: "M12 17l12-12M46 5l12 12M58 39L46 51M24 51L12 39M78 21v7l5 3",
    },
    features: ["timetable", "delays", "venue", "score_sheets", "announcements"],
    corners: ["#2da44e", "#fb8500", "#bf3989", "#eac54f"],
    stages: [{ format: "league" }, { format: "automatic" }],
  },
  {
    slug: "club",
    name: "Club tournament on courts",
    description: "A knockout for singles, doubles or any division, with an order of play and live scores.",
    picture: {
      lines: "M8 8h80v40H8zM8 14h80M8 42h80M26 14v28M70 14v28M26 28h44",
      accent: "M48 3v50M76 24a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
    },
    features: ["courts", "delays", "point_scoring", "publishing"],
    courts: 4,
    stages: [{ format: "single-elimination", match_format: TENNIS }],
  },
  {
    slug: "poll-bracket",
    name: "Poll bracket",
    description: "A knockout of anything at all, with each match decided by a vote in Discord.",
    picture: {
      lines: "M12 5h72v38H34l-10 9v-9H12zM22 31a2 2 0 1 0 4 0a2 2 0 1 0-4 0M34 29h20v4H34z",
      accent: "M20 17l3 3l5-6M34 15h42v4H34z",
    },
    features: ["polls"],
    stages: [{ format: "single-elimination" }],
  },
  {
    slug: "prediction-pool",
    name: "Prediction pool",
    description: "Friends fill in a knockout before it starts, and a leaderboard shows who called it.",
    picture: {
      lines: "M8 7h18v14H8M8 35h18v14H8M26 14h20v28H26M46 28h12",
      accent: "M62 28a14 14 0 1 0 28 0a14 14 0 1 0-28 0M70 28l4 5l8-10",
    },
    features: ["pools"],
    stages: [{ format: "single-elimination" }],
  },
  {
    slug: "other",
    name: "Something else",
    description: "Choose each stage yourself: double elimination, a league, heats and more.",
    picture: { lines: "M8 16h22v24H8zM38 16h22v24H38zM30 28h8M60 28h6", accent: "M80 19v18M71 28h18" },
    features: [],
    stages: [],
  },
];

/** None for a competition that was made without one, or by a later version with one that is unknown here. */
export function presetOf({ competition }: Pick<Facts, "competition">): Preset | undefined {
  return PRESETS.find(({ slug }) => slug === competition.preset);
}
