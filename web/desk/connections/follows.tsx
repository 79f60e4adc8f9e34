import { Pencil, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { Schemas } from "../../api/client.ts";
import { useOptionalRead, useRead } from "../../api/reads.ts";
import type { Send } from "../../api/writes.ts";
import { useWallClock } from "../../competition/times.ts";
import { FormButton } from "../../kit/dialog.tsx";
import { Check, Field, NUMBER } from "../../kit/fields.tsx";
import { type Fields, Form } from "../../kit/form.tsx";
import { Badge, Section } from "../../kit/surfaces.tsx";
import { duration } from "../../kit/words.ts";
import { RECHECK_MS } from "./deliveries.tsx";

type Follow = Schemas["Follow"];

/** People copy the address of a page, but it is the competition behind it that is followed. */
function competitionAt(address: string): string {
  const { origin, pathname } = new URL(address);
  return origin + pathname.replace(/\/ui(\/competitions\/[^/]+)?(\/.*)?$/, "$1");
}

function Controls({ follow }: { follow?: Follow }): ReactNode {
  const hint = "That of any of its public pages will do.";
  return (
    <>
      <Field label="The competition's address" name="url" type="url" defaultValue={follow?.url} hint={hint} required />
      <Field
        label="Seconds between checks"
        name="every_seconds"
        {...NUMBER}
        min={1}
        defaultValue={follow?.every_seconds ?? 30}
        required
      />
    </>
  );
}

function read(fields: Fields): { url: string; every_seconds?: number } {
  return { url: competitionAt(fields.required("url")), every_seconds: fields.number("every_seconds") };
}

function Followed({ follow }: { follow: Follow }): ReactNode {
  const { competition: slug, url, every_seconds, checked_at, problem } = follow;
  const name = useRead("GET /competitions").competitions.find((each) => each.slug === slug)?.name ?? slug;
  const params = { slug };

  async function check(send: Send): Promise<void> {
    const checked = await send("POST /follows/{slug}/check", { params });
    if (checked.problem) throw new Error(`The check failed. ${checked.problem}`);
  }

  return (
    <li className="card padded stack connection">
      <p>
        <a href={`/ui/competitions/${slug}`}>{name}</a> {problem && <Badge tone="bad">Out of date</Badge>}
      </p>
      <p className="hint">
        From {new URL(url).host}, every {duration(every_seconds)}. Up to date on {useWallClock().when(checked_at)}.
      </p>
      {problem && <p className="hint">{problem}</p>}
      <div className="row">
        <Form submit="Check now" done="Up to date" onSubmit={check} />
        <FormButton
          label="Stop following"
          title={`Stop following ${name}`}
          submit="Stop following"
          done="No longer followed"
          danger
          onSubmit={(send) => send("DELETE /follows/{slug}", { params })}
        >
          <p>The copy stays here as an ordinary competition, and is never updated again.</p>
        </FormButton>
        <FormButton
          icon={Pencil}
          title={`Change how ${name} is followed`}
          submit="Save"
          done="Saved"
          onSubmit={(send, fields) => send("PATCH /follows/{slug}", { params, body: read(fields) })}
        >
          <Controls follow={follow} />
        </FormButton>
      </div>
    </li>
  );
}

export function Follows(): ReactNode {
  const { follows } = useRead("GET /follows");
  useOptionalRead("GET /follows", {}, RECHECK_MS);
  const add = (
    <FormButton
      icon={Plus}
      label="Follow a competition"
      title="Follow a competition on another server"
      submit="Follow"
      done="Copied, and kept up to date"
      onSubmit={(send, fields) =>
        send("POST /follows", { body: { ...read(fields), default: fields.checked("default") || undefined } })
      }
    >
      <Controls />
      <Check label="Make it the default: the one that people see first" name="default" />
    </FormButton>
  );
  return (
    <Section title="Following" hint="A copy of what another matchdesk publishes, kept up to date." actions={add}>
      {follows.length === 0 ? (
        <p className="empty slim hint">No other server is followed.</p>
      ) : (
        <ul className="stack">
          {follows.map((follow) => (
            <Followed key={follow.competition} follow={follow} />
          ))}
        </ul>
      )}
    </Section>
  );
}
