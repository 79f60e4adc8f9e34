/** What gives away a sentence written for programmers. Each has a name, for the report of a test that finds it. */
export const API_WORDING: Record<string, RegExp> = {
  "a method": /\b(GET|POST|PUT|PATCH|DELETE)\b/,
  "a route": /(^|\s)\/(?!ui\b)[a-z][\w-]{2,}/,
  "a query": /(^|\s)\?\w+=/,
  "a header": /\b(Authorization|Bearer|X-Edit-Key|Idempotency-Key|If-Match|ETag|Matchdesk-[A-Z]\w+)\b/,
  "a JSON key": /(^|[\s("'.])[a-z]+(_[a-z]+)+($|[\s)"'.,:;])|\w\[\d+\]/,
  "a JSON value": /\b(null|undefined|NaN)\b|\[object |: (true|false)\b/,
  "an ISO time": /\b\d{4}-\d\d-\d\dT\d\d/,
  "a validator's words": /\bThe (body|query) is\b|\bexpected (string|number|array|object)\b|\bToo (small|big):/,
};

export function apiWordingIn(text: string): string | undefined {
  return Object.keys(API_WORDING).find((name) => API_WORDING[name]?.test(text));
}
