import { RefreshCw, SendHorizontal, Settings2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import type { Send } from "../api/writes.ts";
import { isScorable, useMatches } from "../competition/matches.ts";
import { useWallClock } from "../competition/times.ts";
import { FormButton } from "../kit/dialog.tsx";
import { Check, Field, Select } from "../kit/fields.tsx";
import type { Fields } from "../kit/form.tsx";
import { Notice, Page } from "../kit/surfaces.tsx";
import { isRunning, type Poll } from "./poll-card.tsx";
import { PollList } from "./polls.tsx";

type Settings = Schemas["PollSettings"];

const CHANNEL_HINT = "In Discord, right-click the channel and choose Copy Channel ID or Copy Link.";
const MAX_CHOICES = 100;

/** A channel's link ends in its id. */
function channelIn(fields: Fields): string {
  return fields.required("channel").replace(/^.*\/channels\/[^/]+\/(\d+).*$/, "$1");
}

function NewPoll({ settings }: { settings: Settings }): ReactNode {
  const last = useRead("GET /polls").polls.at(-1);
  const ready = useMatches().filter(isScorable).slice(0, MAX_CHOICES);
  const post = (send: Send, fields: Fields): Promise<unknown> =>
    send("POST /polls", {
      body: {
        channel_id: channelIn(fields),
        hours: fields.number("hours"),
        match_id: fields.text("match"),
        question: fields.text("question"),
      },
    });
  return (
    <FormButton icon={SendHorizontal} label="Post a poll" title="Post a poll" submit="Post" onSubmit={post}>
      <Field
        label="Channel"
        name="channel"
        defaultValue={last?.channel_id ?? settings.schedule?.channel_id}
        hint={CHANNEL_HINT}
        required
      />
      <div className="fields">
        <Select
          label="Match"
          name="match"
          options={[["", "The next one"], ...ready.map(({ id, display_name }) => [id, display_name] as const)]}
        />
        <Field label="Open for (hours)" name="hours" type="number" min={1} defaultValue={last?.hours ?? 24} required />
      </div>
      <Field label="Question" name="question" placeholder={settings.question} />
    </FormButton>
  );
}

function PollSettings({ settings: { question, public_voters, schedule } }: { settings: Settings }): ReactNode {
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

function controlsFor(poll: Poll): ReactNode {
  const { number, status, problem, answers } = poll;
  const params = { number };
  return (
    <>
      {problem && <Notice tone="warn">{problem.description}</Notice>}
      {(isRunning(poll) || status === "posting") && (
        <div className="row">
          {isRunning(poll) && (
            <FormButton
              label="End now"
              title={`End poll ${number}`}
              submit="End the poll"
              onSubmit={(send) => send("POST /polls/{number}/end", { params })}
            >
              <p>Voting stops, and the votes so far decide the match.</p>
            </FormButton>
          )}
          <FormButton
            label="Decide"
            title={`Decide poll ${number} by hand`}
            submit="Decide"
            onSubmit={(send, fields) =>
              send("POST /polls/{number}/decide", { params, body: { winner: fields.text("winner") } })
            }
          >
            <Select label="Winner" name="winner" options={answers.map(({ code, name }) => [code, name])} />
          </FormButton>
          <FormButton
            label="Cancel"
            title={`Cancel poll ${number}`}
            submit="Cancel the poll"
            danger
            onSubmit={(send) => send("POST /polls/{number}/cancel", { params })}
          >
            <p>Its votes will not count, and the match stays unplayed.</p>
          </FormButton>
        </div>
      )}
    </>
  );
}

export function RunPolls(): ReactNode {
  const settings = useRead("GET /polls/settings");
  const clock = useWallClock();
  const actions = (
    <>
      <PollSettings settings={settings} />
      <FormButton
        icon={RefreshCw}
        label="Check now"
        title="Check Discord now"
        submit="Check"
        done="Checked"
        onSubmit={(send) => send("POST /polls/process")}
      >
        <p>Finished polls are collected by themselves. This only does it sooner.</p>
      </FormButton>
      <NewPoll settings={settings} />
    </>
  );
  return (
    <Page
      title="Polls"
      hint={settings.next_run && `The next is posted ${clock.when(settings.next_run)}.`}
      actions={actions}
    >
      {settings.unavailable && <Notice tone="warn">{settings.unavailable}</Notice>}
      <PollList footer={controlsFor} />
    </Page>
  );
}
