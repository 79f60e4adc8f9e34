import { useQuery } from "@tanstack/react-query";
import { ApiError, addressOf, type Body, exchange, type Request, type Schemas } from "./client.ts";
import type { Send } from "./writes.ts";

type Step = Body<"POST /batch/preview">["steps"][number];

export interface Outlook {
  isKnown: boolean;
  /** Undefined if the server could not be asked. */
  losses: Schemas["Loss"][] | undefined;
}

/** The requests of a job that does nothing but send, with none of them sent. */
export async function requestsOf(job: (send: Send) => unknown): Promise<Request[]> {
  const requests: Request[] = [];
  const note = async (request: Request): Promise<never> => void requests.push(request) as never;
  const send: Send = (route, ...[input = {}]) => note({ route, input });
  send.viaOutbox = note;
  await job(send);
  return requests;
}

/** At its worst: with every later result cleared that stands in its way. */
function stepOf({ route, input }: Request): Step {
  const path = addressOf(route, { ...input, query: { ...input.query, cascade: "clear" } });
  return { method: route.split(" ")[0] as Step["method"], path, body: input.body };
}

async function preview(steps: Step[]): Promise<Schemas["Loss"][]> {
  try {
    return ((await exchange("POST /batch/preview", { body: { steps } })).answer as { losses: Schemas["Loss"][] })
      .losses;
  } catch (error) {
    // What would be refused discards nothing, and says why when it is sent.
    if (error instanceof ApiError && !error.isPassing) return [];
    throw error;
  }
}

/** What some writes would discard, as the server finds by trying them. It is live, like any read. */
export function useLosses(requests: readonly Request[] | undefined): Outlook {
  const steps = requests?.map(stepOf);
  const { data, isPending, isError } = useQuery({
    queryKey: ["POST /batch/preview", steps],
    queryFn: () => (steps?.length ? preview(steps) : []),
    enabled: steps !== undefined,
    gcTime: 0,
    retry: false,
  });
  return { isKnown: !isPending, losses: isError ? undefined : (data ?? []) };
}
