const [, slug] = /^\/ui\/competitions\/([^/]+)/.exec(location.pathname) ?? [];

/** The competition in the address; undefined for the default. Going to another one loads the document again. */
export const SLUG: string | undefined = slug;

/** What goes before a competition's routes, both in the API and after /ui. */
export const MOUNT = slug === undefined ? "" : `/competitions/${slug}`;
