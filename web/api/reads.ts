import { keepPreviousData, QueryClient, type UseQueryResult, useQuery, useSuspenseQuery } from "@tanstack/react-query";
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

/** The same for something that may not exist. */
export function useReadIfAny<R extends ReadRoute>(route: R, ...[input]: Inputs<R>): Answer<R> | undefined {
  const { queryKey, queryFn } = queryFor(route, input);
  function nullIfMissing(error: unknown): null {
    if (error instanceof ApiError && error.status === 404) return null;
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

/** For a write whose answer is what a read would give, so that the page shows it without asking again. */
export function noteAnswer(route: ReadRoute, input: AnyInput, answer: unknown): void {
  const { queryKey } = queryFor(route, input);
  // A read that is under way may bring back an older answer.
  void reads.cancelQueries({ queryKey, exact: true });
  reads.setQueryData(queryKey, answer);
}

const SHOWS_POINTS = /^GET \/(scores|audit|matches\/{id}\/(score|points|statistics|scorecard))$/;

let running: Promise<void> = Promise.resolve();
let queued: Promise<void> | undefined;

let queuedScores: Promise<void> | undefined;

/** A point changes so little, and comes so often, that only what shows points is read again. */
export function refreshScores(): Promise<void> {
  queuedScores ??= running.then(() => {
    queuedScores = undefined;
    running = reads.invalidateQueries({ predicate: ({ queryKey }) => SHOWS_POINTS.test(String(queryKey[0])) });
    return running;
  });
  return queuedScores;
}

/** Reads again whatever is on show. Calls made during one pass share the next, so a burst never starves the page. */
export function refresh(): Promise<void> {
  queued ??= running.then(() => {
    queued = undefined;
    // These fill forms, which must not open on an old answer even for a moment.
    reads.removeQueries({
      type: "inactive",
      predicate: ({ queryKey, state }) => queryKey.includes(IF_ANY) && state.data !== undefined,
    });
    running = reads.invalidateQueries();
    return running;
  });
  return queued;
}
