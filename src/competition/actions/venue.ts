import { z } from "zod";
import { AUTOMATIC_CORNERS } from "../../draws/automatic.ts";
import { BadRequest, Conflict } from "../../refusal.ts";
import type { Draft } from "../draft.ts";
import { Code, Name } from "../facts/fields.ts";
import { Arena, Corner, Location, MAX_CORNERS, Shepherd } from "../facts/venue.ts";
import { codeOf, entryIdsFor } from "../lookup.ts";
import { collection } from "./collection.ts";

/** Matches and stages name their arenas. With no new name, they go back to having one dealt. */
function followArena(draft: Draft, from: string, to: string | undefined): void {
  const { matches, stages } = draft.facts;
  draft.put(
    "matches",
    matches.all.filter(({ arena }) => arena === from).map((match) => ({ ...match, arena: to ?? null })),
  );
  for (const stage of stages.all) {
    const { single_arena, ...options } = stage.options;
    if (!single_arena?.arenas.includes(from)) continue;
    const arenas = single_arena.arenas.flatMap((name) => (name === from ? (to ?? []) : name));
    const kept = arenas.length > 0 ? { single_arena: { ...single_arena, arenas } } : {};
    draft.put("stages", { ...stage, options: { ...options, ...kept } });
  }
}

export const arenas = collection({
  table: "arenas",
  noun: "arena",
  Input: z
    .strictObject({
      name: Name,
      display_name: Arena.shape.display_name.optional(),
      colour: Arena.shape.colour.optional(),
      venue: Arena.shape.venue.optional(),
      hours: Arena.shape.hours.optional(),
    })
    .meta({ example: { name: "A", display_name: "Main hall", colour: "#1f77b4" } }),
  keyOf: ({ name }) => name,
  toFields: (_, { name, display_name = name, colour = null, venue = null, hours = [] }) => ({
    name,
    display_name,
    colour,
    venue,
    hours,
  }),
  toInput: (_, { name, display_name, colour, venue, hours }) => ({ name, display_name, colour, venue, hours }),
  follow(draft, { before, after }) {
    if (!before || before.name === after?.name) return;
    const inUse = draft.facts.matches.all.filter(({ arena }) => arena === before.name).length;
    if (!after && inUse > 0) {
      throw new Conflict(`${inUse} of the matches are fixed to the arena ${before.name}. Move or delete them first.`);
    }
    followArena(draft, before.name, after?.name);
  },
});

export const corners = collection({
  table: "corners",
  noun: "corner",
  Input: z
    .strictObject({
      number: Corner.shape.number
        .max(MAX_CORNERS - 1)
        .optional()
        .describe("Corners count from 0; by default, the next."),
      colour: Corner.shape.colour.optional(),
    })
    .meta({ example: { colour: "#2ca02c" } }),
  keyOf: ({ number }) => String(number),
  toFields: ({ facts }, { number = facts.corners.size, colour = null }) => ({ number, colour }),
  toInput: (_, { number, colour }) => ({ number, colour }),
  follow({ facts }, { before, after }) {
    const count = facts.corners.size;
    if (before?.number === after?.number) return;
    if (count > MAX_CORNERS || facts.corners.all.some(({ number }) => number >= count)) {
      throw new BadRequest(
        `number: corners run from 0 to at most ${MAX_CORNERS - 1} with no gaps. Add or delete the last.`,
      );
    }
    const automatic = count > AUTOMATIC_CORNERS && facts.stages.all.find(({ format }) => format === "automatic");
    if (automatic) {
      throw new Conflict(`${automatic.name} is drawn for ${AUTOMATIC_CORNERS} corners. Delete it before adding more.`);
    }
    // While corners are being added, matches may still have more slots than there are corners.
    const crowded =
      !after && facts.matches.all.find(({ slots }) => slots.findLastIndex(({ kind }) => kind !== "empty") >= count);
    if (crowded) throw new Conflict(`Corner ${count} is used by the match ${crowded.key}. Change that match first.`);
  },
});

export const shepherds = collection({
  table: "shepherds",
  noun: "shepherd",
  Input: z
    .strictObject({
      name: Name,
      colour: Shepherd.shape.colour.optional(),
      signal: Shepherd.shape.signal.optional().describe("Seconds before a match; by default, when teams are called."),
    })
    .meta({ example: { name: "North", colour: "#ff7f0e", signal: 240 } }),
  keyOf: ({ name }) => name,
  toFields: ({ facts }, { name, colour = null, signal = facts.competition.timing.staging.signal_teams }) => ({
    name,
    colour,
    signal,
  }),
  toInput: (_, { name, colour, signal }) => ({ name, colour, signal }),
  follow(draft, { before, after }) {
    if (after) return;
    const theirs = draft.facts.locations.all.filter(({ shepherd_id }) => shepherd_id === before?.id);
    draft.put(
      "locations",
      theirs.map((location) => ({ ...location, shepherd_id: null })),
    );
  },
});

export const locations = collection({
  table: "locations",
  noun: "location",
  Input: z
    .strictObject({
      name: Name,
      display_name: Location.shape.display_name.optional(),
      description: Location.shape.description.optional(),
      shepherd: Name.nullable().optional(),
      teams: z.array(Code).max(10_000).optional().describe("They leave whichever location they were in."),
    })
    .meta({ example: { name: "north-pits", display_name: "North pits", shepherd: "North", teams: ["ASH", "BAY"] } }),
  keyOf: ({ name }) => name,
  toFields({ facts }, { name, display_name = name, description = "", shepherd = null, teams = [] }) {
    const shepherd_id = facts.shepherds.all.find((each) => each.name === shepherd)?.id ?? null;
    if (shepherd !== null && shepherd_id === null) {
      throw new BadRequest({
        message: `shepherd: there is no shepherd ${shepherd}.`,
        forPrograms: "Add one with POST /shepherds.",
        forPeople: "Add one first.",
        remedies: ["edit_venue"],
      });
    }
    return { name, display_name, description, shepherd_id, entries: entryIdsFor(facts, teams, "teams") };
  },
  toInput: (facts, { name, display_name, description, shepherd_id, entries }) => ({
    name,
    display_name,
    description,
    shepherd: shepherd_id && facts.shepherds.require(shepherd_id).name,
    teams: entries.map((id) => codeOf(facts, id)),
  }),
  follow(draft, { after }) {
    const moved = new Set(after?.entries);
    const left = draft.facts.locations.all.filter(
      (other) => other !== after && other.entries.some((id) => moved.has(id)),
    );
    draft.put(
      "locations",
      left.map((other) => ({ ...other, entries: other.entries.filter((id) => !moved.has(id)) })),
    );
  },
});
