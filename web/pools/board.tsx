import { MessagesSquare, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import { useMay } from "../competition/competition.ts";
import { useWallClock } from "../competition/times.ts";
import { FormButton } from "../kit/dialog.tsx";
import { TextArea } from "../kit/fields.tsx";
import { Form } from "../kit/form.tsx";
import { Badge, Empty, Notice } from "../kit/surfaces.tsx";
import { useFirst } from "../kit/table.tsx";
import { PlayerLink } from "./leaderboard.tsx";
import { keysFor, type Pool, signedWith } from "./pool.ts";

function Composer({ pool, isAdmin }: { pool: Pool; isAdmin: boolean }): ReactNode {
  const params = { pool: pool.slug };
  const { leaderboard } = useRead("GET /pools/{pool}/leaderboard", { params });
  const keys = keysFor(pool);
  const own = isAdmin ? undefined : leaderboard.find(({ id }) => id in keys);
  if (!isAdmin && !pool.board_open) return <Notice tone="plain">The organiser has closed this board.</Notice>;
  if (!isAdmin && !own) return <Notice>Only players can post. If you are one, open your private link first.</Notice>;
  const headers = signedWith(own && keys[own.id]);
  return (
    <Form
      submit="Post"
      resets
      onSubmit={(send, fields) =>
        send("POST /pools/{pool}/messages", { params, headers, body: { text: fields.required("text") } })
      }
    >
      <TextArea label={`Post as ${own?.name ?? "the organiser"}`} name="text" rows={2} required maxLength={1000} />
    </Form>
  );
}

export function Board({ pool }: { pool: Pool }): ReactNode {
  const { messages } = useRead("GET /pools/{pool}/messages", { params: { pool: pool.slug } });
  const [isAdmin, clock, keys, [shown, more]] = [
    useMay()("admin"),
    useWallClock(),
    keysFor(pool),
    useFirst(messages, 50),
  ];
  return (
    <div className="stack pool-board">
      <Composer pool={pool} isAdmin={isAdmin} />
      {messages.length === 0 && <Empty icon={MessagesSquare} title="No messages yet" />}
      {shown.map(({ id, name, prediction, text, created_at }) => (
        <article key={id} className="card padded">
          <header className="heading">
            <p>
              {prediction === null ? (
                <Badge tone="good">Organiser</Badge>
              ) : (
                <PlayerLink pool={pool} id={prediction} name={name ?? ""} />
              )}{" "}
              <time className="hint">{clock.when(created_at)}</time>
            </p>
            {(isAdmin || (prediction ?? "") in keys) && (
              <FormButton
                icon={Trash2}
                title="Delete this message"
                submit="Delete"
                danger
                onSubmit={(send) =>
                  send("DELETE /pools/{pool}/messages/{id}", {
                    params: { pool: pool.slug, id },
                    headers: signedWith(keys[prediction ?? ""]),
                  })
                }
              >
                <p className="pool-text">{text}</p>
              </FormButton>
            )}
          </header>
          <p className="pool-text">{text}</p>
        </article>
      ))}
      {more}
    </div>
  );
}
