import type { FastifyReply, FastifyRequest } from "fastify";

const pending = new WeakMap<FastifyRequest, readonly string[]>();

/** Adds a write's notices to its answer, after any of the route's own. An answer with no body has only the header. */
export function withNotices<Answer>(request: FastifyRequest, answer: Answer, notices: readonly string[]): Answer {
  if (notices.length === 0) return answer;
  pending.set(request, notices);
  if (typeof answer !== "object" || answer?.constructor !== Object) return answer;
  const own = "notices" in answer && Array.isArray(answer.notices) ? answer.notices : [];
  return { ...answer, notices: [...own, ...notices] };
}

/** Proxies refuse an answer whose headers pass a few kilobytes. The log has every notice. */
const MAX_HEADER_LENGTH = 2000;

/** A header holds only ASCII, so the list is JSON with everything else escaped. */
function asHeader(notices: readonly string[]): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const text = JSON.stringify(notices).replace(/[^ -~]/g, escaped);
  return text.length > MAX_HEADER_LENGTH && notices.length > 1 ? asHeader(notices.slice(0, -1)) : text;
}

export function sendNotices(request: FastifyRequest, reply: FastifyReply): void {
  const notices = reply.statusCode < 300 ? pending.get(request) : undefined;
  if (notices) reply.header("matchdesk-notices", asHeader(notices));
}
