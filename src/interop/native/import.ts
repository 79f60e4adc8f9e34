import { createHash } from "node:crypto";
import type { Incoming } from "../../competition/actions/import.ts";
import type { Draft } from "../../competition/draft.ts";
import { type Facts, factsOf } from "../../competition/facts/facts.ts";
import { derivedId } from "../../competition/facts/fields.ts";
import { closedEarly } from "../../competition/facts/poll.ts";
import { parseOrRefuse } from "../../parse.ts";
import { BadRequest } from "../../refusal.ts";
import { NativeDocument } from "./document.ts";
import { checkReferences } from "./references.ts";
import { SECTIONS } from "./section.ts";
import { upToDate } from "./version.ts";

/** For an export from before they held their sequence: more changes than any competition can have had. */
const UNKNOWN_SEQUENCE = 10_000_000;

/** The channel stays the original's: a copy must not post to it, end its polls or name another champion there. */
function withoutDiscord({ polls, poll_settings }: NativeDocument): Pick<NativeDocument, "polls" | "poll_settings"> {
  const detached = { channel_id: null, message_id: null, ending: false, announcing: false };
  return {
    polls: polls.map((poll) => ({
      ...(poll.status === "closed" ? poll : closedEarly(poll, "cancelled", poll.requested_at)),
      ...detached,
    })),
    poll_settings: poll_settings.map((settings) => ({ ...settings, schedule: null, scheduled_since: null })),
  };
}

/** A copy gives every row a new id. Teams belong to the server, so they keep theirs. */
export function underId(document: NativeDocument, competitionId: string): NativeDocument {
  if (competitionId === document.competition.id) return document;
  const { teams, images, ...own } = document;
  const text = JSON.stringify({ ...own, ...withoutDiscord(document) });
  const ids = new Set(text.match(/(?<="id":")[0-9a-f]{24}(?=")/g));
  const renamed = text.replace(/(?<=")(?<!"team_id":")[0-9a-f]{24}(?=")/g, (id) => {
    if (id === document.competition.id) return competitionId;
    return ids.has(id) ? derivedId(competitionId, id) : id;
  });
  return { ...JSON.parse(renamed), teams, images };
}

export function nativeSource(competitionId: string): string {
  return `matchdesk:${competitionId}`;
}

/** Reads what `matchdesk export` wrote. */
export function readNative(contents: unknown): Incoming {
  const current = upToDate(contents);
  if (!current)
    throw new BadRequest({
      forPrograms: 'This is not a matchdesk export, which starts with "format": "matchdesk".',
      forPeople: "This file is not a matchdesk export.",
    });
  const document = parseOrRefuse(NativeDocument, current, "The export");
  checkReferences(document);
  const { id, slug } = document.competition;
  return {
    source: nativeSource(id),
    state: createHash("sha1").update(JSON.stringify(document)).digest("hex"),
    id,
    slug,
    sequence: document.sequence ?? UNKNOWN_SEQUENCE,
    teams: document.teams,
    images: new Map(Object.entries(document.images).map(([digest, data]) => [digest, Buffer.from(data, "base64")])),
    build(competitionId: string): Facts {
      const own = underId(document, competitionId);
      return factsOf(own.competition, own);
    },
    async finish(draft: Draft): Promise<void> {
      const { sections } = underId(document, draft.facts.competition.id);
      for (const section of SECTIONS) {
        if (sections[section.name] !== undefined) await section.restore(draft, sections[section.name]);
      }
    },
  };
}
