import {
  keepPreviousData,
  type Query,
  QueryClient,
  type UseQueryResult,
  useQuery,
  useSuspenseQuery,
} from "@tanstack/react-query";
import { type Answer, type AnyInput, ApiError, exchange, type Input, type Inputs, type ReadRoute } from "./client.ts";
import { noteServerTime } from "./clock.ts";

const IF_ANY = "if any";

/** What has been read stays until the server says that something changed, and through any failure to read it again. */
export const reads = new QueryClient({
  defaultOptions: {
    queries: {
      staleTime: Infinity,
      // A browser calls itself offline when it has no internet, even with the server on the same laptop.
      networkMode: "always",
      retry: (failures, error) => failures < 2 && error instanceof ApiError && error.isPassing,
      retryDelay: 500,
    },
  },
});

function queryFor<R extends ReadRoute>(
  route: R,
  input: AnyInput = {},
): { queryKey: unknown[]; queryFn: () => Promise<Answer<R>> } {
  return {
    queryKey: [route, input],
    async queryFn(): Promise<Answer<R>> {
      const asked = performance.now();
      const { answer } = await exchange(route, input);
      if (route === "GET /current" && !input.query) noteServerTime((answer as Answer<"GET /current">).time, asked);
      return answer as Answer<R>;
    },
  };
}

/** A live answer. The nearest `Boundary` shows the wait for it, or the failure to get it. */
export function useRead<R extends ReadRoute>(route: R, ...[input]: Inputs<R>): Answer<R> {
  return useSuspenseQuery(queryFor(route, input)).data;
}

/** The same for something that may not exist. With `orOffline`, nor need it be reachable when it is first asked for. */
export function useReadIfAny<R extends ReadRoute>(
  route: R,
  input?: Input<R>,
  { orOffline = false } = {},
): Answer<R> | undefined {
  const { queryKey, queryFn } = queryFor(route, input);
  function nullIfMissing(error: unknown): null {
    const isFirst = reads.getQueryData([...queryKey, IF_ANY]) === undefined;
    if (error instanceof ApiError && (error.status === 404 || (orOffline && isFirst && error.isPassing))) return null;
    throw error;
  }
  const query = {
    queryKey: [...queryKey, IF_ANY],
    queryFn: (): Promise<Answer<R> | null> => queryFn().catch(nullIfMissing),
  };
  return useSuspenseQuery(query).data ?? undefined;
}

/** For what a page can do without, or asks for while somebody types. With `false`, nothing is asked. */
export function useOptionalRead<R extends ReadRoute>(
  route: R,
  input: Input<R> | false,
  refetchInterval?: number,
): UseQueryResult<Answer<R>> {
  return useQuery({
    ...queryFor(route, input || {}),
    enabled: input !== false,
    refetchInterval,
    placeholderData: keepPreviousData,
  });
}

export function prefetch(...routes: ReadRoute[]): void {
  for (const route of routes) void reads.prefetchQuery(queryFor(route));
}

export function lastAnswer<R extends ReadRoute>(route: R, input: AnyInput): Answer<R> | undefined {
  return reads.getQueryData(queryFor(route, input).queryKey);
}

/** For a write that tells what a read would now give, so that the page shows it at once. */
export function noteAnswer(route: ReadRoute, input: AnyInput, answer: unknown): void {
  const { queryKey } = queryFor(route, input);
  // A read that is under way may bring back an older answer.
  void reads.cancelQueries({ queryKey, exact: true });
  reads.setQueryData(queryKey, answer);
  // And this answer may itself be older than a change that the page has already heard of.
  void refreshWhere((other) => other === route);
}

const SHOWS_POINTS = /^GET \/(scores|audit|matches\/{id}\/(score|points|statistics|scorecard))$/;

const followUps = new WeakMap<Query, Promise<void>>();

function finished(query: Query): Promise<void> {
  return new Promise((resolve) => {
    const stop = reads.getQueryCache().subscribe((event) => {
      if (event.query !== query || (event.type !== "removed" && query.state.fetchStatus !== "idle")) return;
      stop();
      resolve();
    });
  });
}

async function readNow(query: Query): Promise<void> {
  followUps.delete(query);
  query.invalidate();
  if (query.isActive()) await query.fetch().catch(() => undefined);
}

/**
 * A read that is under way may have been answered before the change, yet counts as fresh when it arrives, so another
 * must follow it. Changes heard meanwhile share that one: a burst never starves the page.
 */
function readAgain(query: Query): Promise<void> {
  if (query.state.fetchStatus === "idle") return readNow(query);
  const followUp = followUps.get(query) ?? finished(query).then(() => readNow(query));
  followUps.set(query, followUp);
  return followUp;
}

/** The one way to outdate answers. Those on show are read again now, and the rest when they are next shown. */
export async function refreshWhere(isOutdated: (route: string, query: Query) => boolean): Promise<void> {
  const outdated = reads
    .getQueryCache()
    .findAll({ predicate: (query) => isOutdated(String(query.queryKey[0]), query) });
  await Promise.all(outdated.map(readAgain));
}

/** A point changes so little, and comes so often, that only what shows points is read again. */
export function refreshScores(): Promise<void> {
  return refreshWhere((route) => SHOWS_POINTS.test(route));
}

/** Reads again whatever is on show. */
export function refresh(): Promise<void> {
  // These fill forms, which must not open on an old answer even for a moment.
  reads.removeQueries({
    type: "inactive",
    predicate: ({ queryKey, state }) => queryKey.includes(IF_ANY) && state.data !== undefined,
  });
  return refreshWhere(() => true);
}
