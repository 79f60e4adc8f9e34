/** Parents first, as in a dump. */
export const COLLECTIONS = ["competitions", "teams", "matches", "robots", "participations", "records"] as const;
export type Collection = (typeof COLLECTIONS)[number];

export interface Field {
  /** A collection's name makes it a reference to a parent. */
  type: "text" | "team_number" | "score" | "match_number" | "position" | Collection;
  required?: true;
  /** No two objects share a value; for `competition`, no two in one competition. */
  unique?: "server" | "competition";
  /** The row has no column for it, and keeps it among its attributes. */
  loose?: true;
}

interface Model {
  singular: string;
  fields: Record<string, Field>;
  /** Links that are not shown, each copied from the named parent, so that a grandparent is one indexed step away. */
  inherits?: Record<string, Collection>;
  /**
   * Each is a path of steps: a singular name goes up to that parent, and a plural one down to those children.
   * A `|` joins the results of several paths.
   */
  relations: Record<string, string>;
}

/** FReCon's models. Routes, schemas, checks and filters are all made from this. */
export const MODELS: Record<Collection, Model> = {
  competitions: {
    singular: "competition",
    fields: {
      name: { type: "text", required: true, unique: "server" },
      location: { type: "text", required: true, loose: true },
    },
    relations: {
      matches: "matches",
      participations: "participations",
      records: "records",
      robots: "participations.robot",
      teams: "participations.team",
    },
  },
  teams: {
    singular: "team",
    fields: {
      number: { type: "team_number", required: true, unique: "server" },
      name: { type: "text" },
      location: { type: "text", loose: true },
      logo_path: { type: "text", loose: true },
    },
    relations: {
      robots: "robots",
      participations: "participations",
      competitions: "participations.competition",
      records: "participations.records",
      matches: "participations.competition.matches",
      // The step from a participation down to matches gives those in whose line-up it stands.
      played_matches: "participations.records.match|participations.matches",
    },
  },
  matches: {
    singular: "match",
    fields: {
      number: { type: "match_number", required: true, unique: "competition" },
      competition_id: { type: "competitions", required: true },
      red_score: { type: "score" },
      blue_score: { type: "score" },
    },
    relations: {
      competition: "competition",
      records: "records",
      participations: "records.participation",
      robots: "records.participation.robot",
      teams: "records.participation.team",
    },
  },
  robots: {
    singular: "robot",
    fields: { team_id: { type: "teams", required: true }, name: { type: "text" } },
    relations: {
      team: "team",
      participations: "participations",
      competitions: "participations.competition",
      records: "participations.records",
      matches: "participations.records.match",
    },
  },
  participations: {
    singular: "participation",
    fields: { robot_id: { type: "robots", required: true }, competition_id: { type: "competitions", required: true } },
    inherits: { team_id: "robots" },
    relations: {
      robot: "robot",
      team: "team",
      competition: "competition",
      records: "records",
      matches: "competition.matches",
    },
  },
  records: {
    singular: "record",
    fields: {
      position: { type: "position", required: true },
      match_id: { type: "matches", required: true },
      participation_id: { type: "participations", required: true },
      notes: { type: "text" },
    },
    inherits: { competition_id: "matches" },
    relations: {
      match: "match",
      participation: "participation",
      competition: "competition",
      robot: "participation.robot",
      team: "participation.team",
    },
  },
};

/** The collection that a singular or plural name stands for. */
export function collectionNamed(name: string): Collection | undefined {
  return COLLECTIONS.find((collection) => collection === name || MODELS[collection].singular === name);
}

export function isCollection(name: string): name is Collection {
  return collectionNamed(name) === name;
}

/** The field by which a child names a parent of this collection. */
export function linkTo(collection: Collection): string {
  return `${MODELS[collection].singular}_id`;
}

/** Each declared reference, with the collection that it points into. */
export function referencesOf(collection: Collection): [field: string, parent: Collection][] {
  return Object.entries(MODELS[collection].fields).flatMap(([field, { type }]): [string, Collection][] =>
    isCollection(type) ? [[field, type]] : [],
  );
}
