import { Users } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useRead } from "../api/reads.ts";
import { drawable, type Entry, useEntries } from "../competition/entrants.tsx";
import { useChoice } from "../kit/choice.ts";
import { Search } from "../kit/fields.tsx";
import { Badge, Empty, Page } from "../kit/surfaces.tsx";
import { useFirst } from "../kit/table.tsx";
import { count, folded, sentence } from "../kit/words.ts";

export function Avatar({ entry: { image_url, emoji, name } }: { entry: Entry }): ReactNode {
  if (image_url) return <img className="avatar" src={image_url} alt="" loading="lazy" />;
  return (
    <span className="avatar" aria-hidden>
      {drawable(emoji) || /[\p{L}\p{N}]/u.exec(name)?.[0].toUpperCase()}
    </span>
  );
}

/** A person is listed once for all their pairs and squads, and not at all for those if they also play alone. */
function withoutRepeats(entries: readonly Entry[]): Entry[] {
  const listed = new Set(entries.flatMap(({ status, team_id }) => (status === "member" ? [] : team_id)));
  return entries.filter(({ status, team_id }) => status !== "member" || (!listed.has(team_id) && listed.add(team_id)));
}

export function Teams(): ReactNode {
  const entries = withoutRepeats([...useEntries().values()]);
  const { divisions } = useRead("GET /divisions");
  const divisionNames = new Map(divisions.length > 1 ? divisions.map(({ slug, name }) => [slug, name]) : []);
  const [text, setText] = useChoice("q");
  const found = entries.filter(({ name, code }) => folded(`${name} ${code}`).includes(folded(text)));
  found.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  const [shown, more] = useFirst(found, 120);
  return (
    <Page
      title="Teams"
      hint={count(entries.filter(({ status }) => status !== "member").length, "entry", "entries")}
      actions={<Search label="Find a team" value={text} onChange={setText} />}
    >
      {found.length === 0 && <Empty icon={Users} title={text ? "No team has that name" : "Nobody has entered yet"} />}
      <ul className="grid">
        {shown.map((entry) => (
          <li key={entry.id}>
            <Link className="card tile" href={`/teams/${entry.code}`} title={entry.name}>
              <Avatar entry={entry} />
              <div>
                <b className="clipped">{entry.name}</b>
                <p className="hint clipped">
                  {[entry.code, divisionNames.get(entry.division)].filter(Boolean).join(" · ")}
                </p>
              </div>
              {entry.status !== "accepted" && (
                <Badge>{entry.status === "member" ? "Player" : sentence(entry.status)}</Badge>
              )}
            </Link>
          </li>
        ))}
      </ul>
      {more}
    </Page>
  );
}
