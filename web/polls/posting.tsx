import { SendHorizontal, Settings2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Schemas } from "../api/client.ts";
import { ApiError } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import type { Send } from "../api/writes.ts";
import { useMatchNames } from "../competition/match-names.ts";
import { FormButton } from "../kit/dialog.tsx";
import { Check, Field, Select } from "../kit/fields.tsx";
import type { Fields } from "../kit/form.tsx";
import { toast } from "../kit/toast.tsx";
import { useUnpolledMatches } from "./by-hand.tsx";
import type { Poll } from "./poll-card.tsx";
import { TROUBLES } from "./troubles.ts";

type Settings = Schemas["PollSettings"];

const CHANNEL_HINT = "In Discord, right-click the channel and choose Copy Link.";
const MAX_CHOICES = 100;

/** A channel's link ends in its id. */
function channelIn(fields: Fields): string {
  return fields.required("channel").replace(/^.*\/channels\/[^/]+\/(\d+).*$/, "$1");
}

async function post(send: Send, fields: Fields): Promise<void> {
  const body = {
    channel_id: channelIn(fields),
    hours: fields.number("hours"),
    match_id: fields.text("match"),
    question: fields.text("question"),
  };
  try {
    const { notices, message_id } = await send("POST /polls", { body });
    toast(notices?.join(" ") ?? (message_id === null ? "It will be posted when Discord answers." : "Posted"));
  } catch (error) {
    const problem = error instanceof ApiError && (error.details.poll as Poll | undefined)?.problem;
    throw problem ? new Error(`It was not posted. ${TROUBLES[problem.kind]}`) : error;
  }
}

/** With a failed poll, it posts that one's match again. */
export function PostPoll({ failed }: { failed?: Poll }): ReactNode {
  const { fullNameOf } = useMatchNames();
  const [settings, { polls }] = [useRead("GET /polls/settings"), useRead("GET /polls")];
  const last = failed ?? polls.at(-1);
  const ready = useUnpolledMatches().slice(0, MAX_CHOICES);
  const matches = failed
    ? [[failed.match_id ?? "", failed.match_name ?? ""] as const]
    : [["", "The next one"] as const, ...ready.map((match) => [match.id, fullNameOf(match)] as const)];
  const label = failed ? "Post again" : "Post a poll";
  if (settings.unavailable) return null;
  return (
    <FormButton icon={SendHorizontal} label={label} title={label} submit="Post" onSubmit={post}>
      <Field
        label="Channel"
        name="channel"
        data-field="channel_id"
        defaultValue={last?.channel_id ?? settings.schedule?.channel_id}
        hint={CHANNEL_HINT}
        required
      />
      <div className="fields">
        <Select label="Match" name="match" data-field="match_id" options={matches} />
        <Field label="Open for (hours)" name="hours" type="number" min={1} defaultValue={last?.hours ?? 24} required />
      </div>
      <Field label="Question" name="question" placeholder={settings.question} defaultValue={failed?.question} />
    </FormButton>
  );
}

export function PollSettings({ settings: { question, public_voters, schedule } }: { settings: Settings }): ReactNode {
  function save(send: Send, fields: Fields): Promise<unknown> {
    const daily = {
      channel_id: channelIn(fields),
      polls_per_day: fields.number("per_day") ?? 1,
      time: fields.required("time"),
      hours: fields.number("hours") ?? null,
    };
    const body = {
      question: fields.text("question"),
      public_voters: fields.checked("voters"),
      schedule: daily.channel_id ? daily : null,
    };
    return send("PATCH /polls/settings", { body });
  }
  return (
    <FormButton icon={Settings2} label="Settings" title="Poll settings" submit="Save" done="Saved" onSubmit={save}>
      <Field label="Usual question" name="question" defaultValue={question} required />
      <Check label="Show everybody who voted for what" name="voters" defaultChecked={public_voters} />
      <Field
        label="Post every day in this channel"
        name="channel"
        data-field="channel_id"
        defaultValue={schedule?.channel_id}
        hint="Leave it empty to post only by hand."
      />
      <div className="fields narrow">
        <Field label="Starting at" name="time" type="time" defaultValue={schedule?.time ?? "09:00"} required />
        <Field
          label="Polls a day"
          name="per_day"
          type="number"
          min={1}
          defaultValue={schedule?.polls_per_day ?? 1}
          required
        />
        <Field
          label="Hours open"
          name="hours"
          type="number"
          min={1}
          defaultValue={schedule?.hours ?? ""}
          placeholder="Automatic"
        />
      </div>
    </FormButton>
  );
}
