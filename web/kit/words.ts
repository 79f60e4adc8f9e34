/** `third_place` and `third-place` become `Third place`. */
export function sentence(key: string): string {
  return key.replace(/[-_.]/g, " ").replace(/^./, (first) => first.toUpperCase());
}

export function count(number: number, one: string, many = `${one}s`): string {
  return `${number.toLocaleString("en")} ${number === 1 ? one : many}`;
}

/** For searching and comparing: without case or accents. */
export function folded(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().trim();
}

/** `fallback` is for a name with no Latin letter or digit in it. */
export function freeSlug(name: string, taken: readonly string[], fallback: string): string {
  const stem = (
    folded(name)
      .slice(0, 40)
      .match(/[a-z0-9]+/g) ?? [fallback]
  ).join("-");
  let slug = stem;
  for (let number = 2; taken.includes(slug); number++) slug = `${stem}-${number}`;
  return slug;
}

/** `4:05`, or `1:04:05`. Rounded up, so that a countdown shows 0:00 only when the time has come. */
export function countdown(ms: number): string {
  const seconds = Math.max(0, Math.ceil(ms / 1000));
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const padded = (part: number): string => String(part).padStart(2, "0");
  return `${hours > 0 ? `${hours}:${padded(minutes)}` : minutes}:${padded(seconds % 60)}`;
}

/** `45 s`, `2 min` or `1 min 30 s`, without its sign. */
export function duration(seconds: number): string {
  const [minutes, rest] = [Math.floor(Math.abs(seconds) / 60), Math.abs(seconds) % 60];
  return [minutes > 0 && `${minutes} min`, (rest > 0 || minutes === 0) && `${rest} s`].filter(Boolean).join(" ");
}
