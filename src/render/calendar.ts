import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import type { Entry } from "../competition/facts/entry.ts";
import { offsetsFor } from "../competition/views/match-times.ts";
import type { Scene } from "../competition/views/scene.ts";
import { VERSION } from "../version.ts";
import { arenaName, companyOf, matchTitle, sidesPlayedBy } from "./listing.ts";
import { localTime, timeOfDay } from "./local-time.ts";

const MAX_BYTES_IN_LINE = 75;
const REFRESH = "PT15M";

function escaped(text: string): string {
  return text
    .replace(/[\\;,]/g, "\\$&")
    .replace(/\r\n|[\r\n\u0085\u2028\u2029]/g, "\\n")
    .replace(/\p{Cc}/gu, " ");
}

/** A long line goes on after a break and a space, and never breaks inside a character. */
function folded(line: string): string {
  let text = "";
  let bytes = 0;
  for (const character of line) {
    const size = Buffer.byteLength(character);
    const isFull = bytes + size > MAX_BYTES_IN_LINE;
    text += isFull ? `\r\n ${character}` : character;
    bytes = (isFull ? 1 : bytes) + size;
  }
  return `${text}\r\n`;
}

function utc(time: number | string): string {
  return new Date(time).toISOString().replace(/[-:]|\.\d+/g, "");
}

function eventLines(scene: Scene, entry: Entry, [seated, side]: [SeatedMatch, Entry], sequence: number): string[] {
  const { match, start, status } = seated;
  if (!start) return [];
  const { opens, closes, gameStart, gameEnd } = offsetsFor(scene.facts, seated);
  const [from, to] = [opens, closes].map((offset) => timeOfDay(localTime(scene.facts, start, offset)));
  const { partners, opponents } = companyOf(scene, seated, side.id);
  const [name, arena] = [matchTitle(scene, seated), arenaName(scene, seated)];
  return [
    "BEGIN:VEVENT",
    `UID:${match.id}-${entry.id}@matchdesk`,
    `DTSTAMP:${utc(match.updated_at)}`,
    `SEQUENCE:${sequence}`,
    `DTSTART:${utc(start.ms + gameStart)}`,
    ...(gameEnd > gameStart ? [`DTEND:${utc(start.ms + gameEnd)}`] : []),
    `SUMMARY:${escaped(`${name}: ${[[side.name, ...partners].join(" & "), ...opponents].join(" v ")}`)}`,
    `DESCRIPTION:${escaped(`${scene.facts.competition.name}. Staging is open from ${from} to ${to}.`)}`,
    ...(arena ? [`LOCATION:${escaped(arena)}`] : []),
    `STATUS:${status === "cancelled" ? "CANCELLED" : "CONFIRMED"}`,
    "END:VEVENT",
  ];
}

/**
 * An entry's timed matches as iCalendar, with those of a person's pairs and squads.
 * Each keeps its UID, so a delay moves an event instead of adding one.
 */
export function calendarOf(scene: Scene, entry: Entry, sequence: number): string {
  const title = escaped(`${entry.name} at ${scene.facts.competition.name}`);
  const lines = [
    "BEGIN:VCALENDAR",
    "VERSION:2.0",
    `PRODID:-//matchdesk//matchdesk ${VERSION}//EN`,
    `NAME:${title}`,
    `X-WR-CALNAME:${title}`,
    `REFRESH-INTERVAL;VALUE=DURATION:${REFRESH}`,
    `X-PUBLISHED-TTL:${REFRESH}`,
    ...[...sidesPlayedBy(scene, entry)].flatMap((played) => eventLines(scene, entry, played, sequence)),
    "END:VCALENDAR",
  ];
  return lines.map(folded).join("");
}
