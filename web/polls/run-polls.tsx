import { RefreshCw } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import type { Send } from "../api/writes.ts";
import { useWallClock } from "../competition/times.ts";
import { FormButton } from "../kit/dialog.tsx";
import { Select } from "../kit/fields.tsx";
import { Notice, Page } from "../kit/surfaces.tsx";
import { ByHand } from "./by-hand.tsx";
import { Champions } from "./champions.tsx";
import { isRunning, type Poll } from "./poll-card.tsx";
import { PollList } from "./polls.tsx";
import { PollSettings, PostPoll } from "./posting.tsx";
import { faultIn, TROUBLES } from "./troubles.ts";

function Controls({ poll, hasBot }: { poll: Poll; hasBot: boolean }): ReactNode {
  const { number, status, problem, answers } = poll;
  const params = { number };
  return (
    <>
      {problem && <Notice tone="warn">{TROUBLES[problem.kind]}</Notice>}
      {status !== "closed" && (
        <div className="row">
          {status === "failed" && <PostPoll failed={poll} />}
          {isRunning(poll) && hasBot && (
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

async function check(send: Send): Promise<void> {
  const fault = faultIn(await send("POST /polls/process"));
  if (fault) throw new Error(fault);
}

export function RunPolls(): ReactNode {
  const [settings, { polls }, clock] = [useRead("GET /polls/settings"), useRead("GET /polls"), useWallClock()];
  const hasBot = settings.unavailable === null;
  const actions = (
    <>
      <PollSettings settings={settings} />
      {hasBot && polls.some(({ status }) => status !== "closed") && (
        <FormButton
          icon={RefreshCw}
          label="Check now"
          title="Check Discord now"
          submit="Check"
          done="Checked"
          onSubmit={check}
        >
          <p>Finished polls are collected by themselves. This only does it sooner.</p>
        </FormButton>
      )}
      <PostPoll />
    </>
  );
  return (
    <Page
      title="Polls"
      hint={hasBot && settings.next_run && `The next is posted ${clock.when(settings.next_run)}.`}
      actions={actions}
    >
      <Champions />
      {!hasBot && (
        <Notice tone="warn">
          <p>No poll can be posted, but you can decide each match by hand.</p>
          <p>{settings.unavailable}</p>
        </Notice>
      )}
      {!hasBot && <ByHand />}
      {(hasBot || polls.length > 0) && <PollList footer={(poll) => <Controls poll={poll} hasBot={hasBot} />} />}
      {hasBot && <ByHand />}
    </Page>
  );
}
