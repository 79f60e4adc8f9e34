/** A slip, such as milliseconds given for seconds, must not silence a receiver for months. */
const LONGEST_WAIT_MS = 24 * 3_600_000;

/** The time that a Retry-After header names, in seconds from now or as an HTTP date. */
export function retryTime(header: string | undefined, now: number): number | undefined {
  const text = header?.trim() ?? "";
  // Every HTTP date is in GMT, though the oldest form does not say so.
  const time = /^\d+$/.test(text) ? now + Number(text) * 1000 : Date.parse(text.replace(/( GMT)?$/, " GMT"));
  return Number.isNaN(time) ? undefined : Math.min(time, now + LONGEST_WAIT_MS);
}
