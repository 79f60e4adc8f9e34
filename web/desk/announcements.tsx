import type { ReactNode } from "react";
import { useNow } from "../api/clock.ts";
import { useRead } from "../api/reads.ts";
import { type Announcement, type Audience, LEVEL_TONES } from "../competition/announcements.tsx";
import { useWallClock } from "../competition/times.ts";
import { Editor } from "../kit/editor.tsx";
import { Checks, Field, Select, TextArea } from "../kit/fields.tsx";
import { Badge, Page } from "../kit/surfaces.tsx";
import { sentence } from "../kit/words.ts";

const PLACES: Record<Audience, string> = {
  public: "Public pages",
  arena: "Arena",
  staging: "Staging",
  shepherding: "Shepherding",
  leaderboard: "Leaderboard and bracket",
};

export function Announcements(): ReactNode {
  const [clock, now] = [useWallClock(), useNow(10_000)];
  const ending = ({ until }: Announcement): string =>
    until === null ? "Deleted" : `${clock.when(until, now)}${Date.parse(until) <= now ? " (over)" : ""}`;
  return (
    <Page title="Announcements" hint="They appear at once on the displays and on spectators' phones.">
      <Editor
        title="Messages"
        noun="announcement"
        empty="Nothing is being announced."
        rows={useRead("GET /announcements").announcements.toReversed()}
        keyOf={({ id }) => id}
        nameOf={({ text }) => `“${[...text].slice(0, 40).join("")}”`}
        columns={[
          { title: "Level", cell: ({ level }) => <Badge tone={LEVEL_TONES[level]}>{sentence(level)}</Badge> },
          { title: "Message", kind: "main", cell: ({ text }) => text },
          {
            title: "Shown on",
            kind: "minor",
            cell: ({ displays }) => displays.map(sentence).join(", ") || "Everything",
          },
          { title: "Until", kind: "minor", cell: ending },
        ]}
        controls={(row) => (
          <>
            <TextArea label="Message" name="text" rows={2} defaultValue={row?.text} required />
            <div className="fields">
              <Select
                label="Level"
                name="level"
                defaultValue={row?.level}
                options={Object.keys(LEVEL_TONES).map((level) => [level, sentence(level)])}
              />
              <Field
                label="Until (optional)"
                name="until"
                type="datetime-local"
                step="any"
                defaultValue={row?.until ? clock.toControl(row.until) : ""}
              />
            </div>
            <Checks
              label="Only on (none means everything)"
              name="displays"
              options={Object.entries(PLACES)}
              checked={row?.displays}
            />
          </>
        )}
        read={(fields) => ({
          text: fields.required("text"),
          level: fields.required("level") as Announcement["level"],
          displays: fields.all("displays") as Audience[],
          until: fields.text("until") ? clock.fromControl(fields.required("until")) : null,
        })}
        create={(send, body) => send("POST /announcements", { body })}
        change={(send, id, body) => send("PATCH /announcements/{id}", { params: { id }, body })}
        remove={(send, id) => send("DELETE /announcements/{id}", { params: { id } })}
      />
    </Page>
  );
}
