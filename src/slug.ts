const MAX_SLUG_LENGTH = 56;

export function withoutAccents(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "");
}

/** Lower-case letters, digits and dashes, short enough to take a number. */
export function slugFrom(name: string, fallback: string): string {
  const words = withoutAccents(name)
    .toLowerCase()
    .match(/[a-z0-9]+/g) ?? [fallback];
  return words.join("-").slice(0, MAX_SLUG_LENGTH);
}

/** The stem itself if it is free, else the stem with the lowest free number from 2. */
export function firstFree(stem: string, isTaken: (candidate: string) => boolean, separator = "-"): string {
  let candidate = stem;
  for (let number = 2; isTaken(candidate); number++) candidate = `${stem}${separator}${number}`;
  return candidate;
}
