import { BadRequest, Conflict } from "../../refusal.ts";
import { codeMaker } from "../codes.ts";
import { playingOf } from "../derive/playing.ts";
import type { Draft } from "../draft.ts";
import { jointName } from "../entrants.ts";
import { type Entry, MAX_ENTRIES, newEntry } from "../facts/entry.ts";
import { newId } from "../facts/fields.ts";
import type { Team } from "../facts/team.ts";
import { entriesByCode, entryIdFor } from "../lookup.ts";
import type { EntryInput, Locate, MemberInput } from "./entry-input.ts";
import { addTeams, newTeam, readTeams } from "./teams.ts";

type Applicant = Pick<EntryInput, "code" | "team_id"> & { at: (field: string) => string };
type Fields = Partial<Entry> & Pick<Entry, "division">;

/** Entries on their way in, with the teams, codes and members that they need. Nothing is drafted until `save`. */
export class EntryBatch {
  readonly #draft: Draft;
  readonly #codes: Set<string>;
  readonly #codeFor: (name: string) => string;
  readonly #teams = new Map<string, Team>();
  readonly #newTeams = new Map<string, Team>();
  readonly #entries = new Map<string, Entry>();
  /** Each team's entries, stored or in this batch. */
  readonly #byTeam = new Map<string, Entry[]>();
  /** The entries that are in a pair or team. */
  readonly #enlisted: Set<string>;

  private constructor(draft: Draft) {
    this.#draft = draft;
    this.#codes = new Set(entriesByCode(draft.facts).keys());
    this.#codeFor = codeMaker(this.#codes);
    this.#enlisted = new Set(draft.facts.entries.all.flatMap(({ members }) => members));
    for (const entry of draft.facts.entries.all) this.#index(entry);
  }

  /** Codes that are asked for are set aside first, so that a made-up code never takes one given to a later entry. */
  static async open(draft: Draft, inputs: readonly EntryInput[], locate: Locate): Promise<EntryBatch> {
    const batch = new EntryBatch(draft);
    const named = inputs.flatMap((input, index) => applicantsIn(input, (field) => locate(index, field)));
    await batch.#load(named.flatMap(({ team_id }) => team_id ?? []));
    await batch.#load([...batch.#teams.values()].flatMap(({ members }) => members));
    for (const { code, team_id, at } of named) {
      if (team_id !== undefined && !batch.#teams.has(team_id)) {
        throw new BadRequest({
          message: `${at("team_id")}: there is no such team.`,
          forPrograms: "GET /directory/teams lists them.",
        });
      }
      if (code === undefined) continue;
      if (batch.#codes.has(code))
        throw new Conflict({ message: `${at("code")}: ${code} is taken by another entry.`, reason: "already_exists" });
      batch.#codes.add(code);
    }
    return batch;
  }

  entriesOf(teamId: string): Entry[] {
    return (this.#byTeam.get(teamId) ?? []).map((entry) => this.#entries.get(entry.id) ?? entry);
  }

  /** Whether an entry's team is made by this batch, so that the directory cannot know it. */
  hasNewTeam({ team_id }: Entry): boolean {
    return this.#newTeams.has(team_id);
  }

  /** The members that a directory team brings with it. */
  rosterOf(teamId: string | undefined): MemberInput[] {
    const members = this.#teams.get(teamId ?? "")?.members ?? [];
    return members.filter((id) => this.#teams.has(id)).map((team_id) => ({ team_id }));
  }

  /** Makes an entry, and a directory team for it unless it names one. */
  add(fields: Fields, members: readonly Entry[] = []): Entry {
    const { facts, now } = this.#draft;
    const name = fields.name ?? this.#teams.get(fields.team_id ?? "")?.name ?? jointName(members);
    const team = fields.team_id === undefined && newTeam({ name, members: members.map(({ team_id }) => team_id) }, now);
    if (team) this.#newTeams.set(team.id, team);
    const { code = this.#codeFor(name), team_id = team ? team.id : "" } = fields;
    const identity = { id: newId(), position: facts.entries.nextPosition + this.#entries.size, team_id, code, name };
    const entry = newEntry({ ...fields, ...identity, members: members.map(({ id }) => id) }, now);
    this.#entries.set(entry.id, entry);
    this.#index(entry);
    if (entry.status === "member") this.#enlisted.add(entry.id);
    return entry;
  }

  /** Frees an entry's members to be enlisted again. */
  release({ members }: Entry): void {
    for (const id of members) this.#enlisted.delete(id);
  }

  /**
   * A person's entry in a division, as a member. One who is new to it brings their details from any other.
   * One who plays there in their own right keeps their status, and with it their place in every list.
   */
  enlist(member: MemberInput, division: string, field: string): Entry {
    const { facts, now } = this.#draft;
    const named = typeof member === "string" ? facts.entries.require(entryIdFor(facts, member, field)) : undefined;
    const given = typeof member === "string" ? { team_id: named?.team_id } : member;
    const known = this.entriesOf(given.team_id ?? "").sort(
      (a, b) => Number(b.id === named?.id) - Number(a.id === named?.id),
    );
    const here = known.find((entry) => entry.division === division);
    const { name, attributes = this.#teams.get(given.team_id ?? "")?.attributes ?? {}, personal = {} } = known[0] ?? {};
    if (known[0]?.members.length) throw new BadRequest(`${field}: ${name} has members, so cannot be one.`);
    if (!here) return this.add({ name, attributes, personal, ...given, division, status: "member" });

    if (this.#enlisted.has(here.id)) {
      throw new Conflict(
        `${field}: ${here.name} is already in a pair or team of ${division}. Take them out of it first.`,
      );
    }
    const status = playingOf(facts).has(here.id) ? here.status : "member";
    this.#enlisted.add(here.id);
    const joined: Entry = { ...here, ...given, team_id: here.team_id, status, updated_at: now };
    this.#entries.set(joined.id, joined);
    return joined;
  }

  async save(): Promise<void> {
    this.#draft.put("entries", [...this.#entries.values()]);
    if (this.#draft.facts.entries.size > MAX_ENTRIES) {
      throw new BadRequest(`A competition holds at most ${MAX_ENTRIES} entries, members included.`);
    }
    await addTeams(this.#draft.change, [...this.#newTeams.values()]);
  }

  async #load(ids: readonly string[]): Promise<void> {
    const teams = ids.length > 0 ? await readTeams(this.#draft.change.db, { id: { in: [...new Set(ids)] } }) : [];
    for (const team of teams) this.#teams.set(team.id, team);
  }

  #index(entry: Entry): void {
    if (!this.#byTeam.get(entry.team_id)?.push(entry)) this.#byTeam.set(entry.team_id, [entry]);
  }
}

/** An entry and those of its members that are given in full, each with the way to name its fields in an error. */
function applicantsIn(input: EntryInput, at: Applicant["at"]): Applicant[] {
  const applicants: Applicant[] = [{ ...input, at }];
  for (const [index, member] of (input.members ?? []).entries()) {
    if (typeof member !== "string") applicants.push({ ...member, at: (field) => at(`members[${index}].${field}`) });
  }
  return applicants;
}
