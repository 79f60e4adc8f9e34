/** Where a competition's routes are being served from. */
export interface Mount {
  /** What links carry: nothing, `/comp-api` or `/competitions/{slug}`. */
  prefix: string;
  /** Undefined for the default competition. */
  slug: string | undefined;
  /** The address that is routed. */
  url: string;
}

const PREFIX = /^\/(?:comp-api|competitions\/([^/?]+))(?=[/?]|$)/;

export function mountOf(url: string): Mount {
  const [prefix = "", slug] = PREFIX.exec(url) ?? [];
  const rest = url.slice(prefix.length);
  if (rest.startsWith("/")) return { prefix, slug, url: rest };
  // With nothing after it, /competitions/{slug} is the competition itself, and /comp-api is its index.
  return { prefix, slug, url: slug === undefined ? `/${rest}` : url };
}

export function pathOf(url: string): string {
  return url.split("?", 1)[0] ?? url;
}
