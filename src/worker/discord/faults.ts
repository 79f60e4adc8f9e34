import type { PollProblem } from "../../competition/facts/poll.ts";

type FaultKind = Exclude<PollProblem["kind"], "unfinalised" | "voters_missing">;

/** Discord's documents pair no status with a code, so the code decides. */
const CODES: [kind: FaultKind, codes: number[]][] = [
  ["bad_token", [40001, 50014]],
  ["missing_permission", [50001, 50013]],
  ["bad_channel", [10003, 40058, 50008, 50024, 50083, 160005, 520002]],
  ["message_deleted", [10008]],
  ["unreachable", [0, 20028, 20029, 40004, 40062, 40333, 130000]],
];
const EMOJI_CODES = [10014, 50035, 520004];
const POLL_EXPIRED = 520001;

const PERMISSIONS = "View Channel, Send Messages, Read Message History and Create Polls";

const REMEDIES: Record<FaultKind, (channel: string, detail: string) => string> = {
  bad_token: () =>
    "Discord refused the bot's token. Reset it in the Developer Portal, set DISCORD_TOKEN, and start matchdesk again.",
  missing_permission: (channel, detail) =>
    `The bot lacks a permission in the channel ${channel} (${detail}). Give it ${PERMISSIONS} there, and ` +
    "Connect if it is a voice channel; matchdesk keeps trying.",
  bad_channel: (channel, detail) =>
    `The channel ${channel} takes no polls (${detail}). Post the poll again, with the id of an open text channel.`,
  rejected: (_, detail) =>
    `Discord refused it (${detail}). If a name or the question is the cause, change it and post the match again; ` +
    "or cancel the poll, or decide it by hand.",
  message_deleted: () =>
    "Its message was deleted, and the votes with it. Decide the poll by hand, or cancel it to poll the match again.",
  history_unreadable: (channel) =>
    `It may have been posted, but the channel ${channel} shows no history to check. Give the bot Read Message ` +
    "History there, and Connect if it is a voice channel; or, if the channel is empty, write any message in it.",
  unreachable: (_, detail) =>
    `Discord is not available (${detail}). matchdesk keeps trying; check the network, and DISCORD_API_URL if it is set.`,
};

export const UNFINALISED: PollProblem = {
  kind: "unfinalised",
  description: "It has ended, but Discord has not finalised its count. Wait, or decide the poll by hand.",
};

/** A call that failed. It holds nothing of the request, so it cannot carry the token into a log. */
export class DiscordFault extends Error {
  readonly code: number | undefined;
  /** Discord may have acted on the call all the same. */
  readonly isUncertain: boolean;

  constructor(
    readonly kind: FaultKind,
    detail: string,
    { code, isUncertain = false }: { code?: number; isUncertain?: boolean } = {},
  ) {
    super(detail);
    this.code = code;
    this.isUncertain = isUncertain;
  }

  /** A refusal with no code comes from something in front of Discord, and says nothing about the poll. */
  static refusal(status: number, code: number | undefined, detail: string): DiscordFault {
    const [kind = "rejected"] = CODES.find(([, codes]) => codes.includes(code ?? 0)) ?? [];
    return new DiscordFault(status === 401 ? "bad_token" : kind, detail, { code });
  }

  /** Discord does not say which code a bad emoji gets. */
  get mayBeEmoji(): boolean {
    return EMOJI_CODES.includes(this.code ?? 0);
  }

  get isPollExpired(): boolean {
    return this.code === POLL_EXPIRED;
  }

  /** Trying again would only fail again. */
  get isFinal(): boolean {
    return ["bad_channel", "rejected", "message_deleted"].includes(this.kind);
  }

  problemIn(channel: string | null): PollProblem {
    return { kind: this.kind, description: REMEDIES[this.kind](channel ?? "", this.message) };
  }
}
