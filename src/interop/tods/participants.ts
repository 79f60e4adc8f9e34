import { membersOf } from "../../competition/entry-attributes.ts";
import type { Entry } from "../../competition/facts/entry.ts";
import type { Facts } from "../../competition/facts/facts.ts";
import { derivedId } from "../../competition/facts/fields.ts";
import type { Participant } from "./record.ts";

/** A person is one participant in however many divisions they play. A team's second entry in a division is another. */
export class Participants {
  readonly #ids = new Map<string, string>();
  readonly #byId = new Map<string, Participant>();
  readonly #pairs = new Set<string>();

  /** `teams` are the entries that play team ties, however few their members. */
  constructor(facts: Facts, teams: ReadonlySet<string>) {
    const entered = new Set<string>();
    for (const entry of facts.entries.all.toSorted((a, b) => a.members.length - b.members.length)) {
      const { id, team_id, division, name, status } = entry;
      const members = membersOf(facts, entry).map((member) => this.idOf(member.id));
      const isTeam = teams.has(id) || members.length > 2 || members.length === 1;
      const participantType = isTeam ? "TEAM" : members.length === 2 ? "PAIR" : "INDIVIDUAL";
      const shared = derivedId(team_id, name, participantType, ...members.toSorted());
      const participantId = status !== "member" && entered.has(`${division} ${shared}`) ? id : shared;
      if (status !== "member") entered.add(`${division} ${shared}`);
      this.#ids.set(id, participantId);
      this.#add(participantId, participantType, name, members);
    }
  }

  get all(): Participant[] {
    return [...this.#byId.values()];
  }

  idOf(entry: string): string {
    return this.#ids.get(entry) ?? entry;
  }

  typeOf(entry: string): Participant["participantType"] | undefined {
    return this.#byId.get(this.idOf(entry))?.participantType;
  }

  /** TODS shows the players of a doubles sub-match only if they exist as a pair. */
  pairUp(players: readonly Entry[]): void {
    const members = players.map(({ id }) => this.idOf(id));
    if (members.length !== 2 || this.#pairs.has(members.toSorted().join())) return;
    this.#add(derivedId(...members), "PAIR", players.map(({ name }) => name).join(" / "), members);
  }

  #add(participantId: string, type: Participant["participantType"], name: string, members: string[]): void {
    if (type === "PAIR") this.#pairs.add(members.toSorted().join());
    this.#byId.set(participantId, {
      participantId,
      participantType: type,
      participantRole: "COMPETITOR",
      participantName: name,
      ...(type !== "INDIVIDUAL" && { individualParticipantIds: members }),
    });
  }
}
