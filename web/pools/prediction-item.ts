import type { Answer, Body } from "../api/client.ts";
import type { Outgoing } from "../outbox/items.ts";
import type { Handler } from "../outbox/outbox.ts";
import { keepKey, keysFor, type Pool, predictionPath, signedWith } from "./pool.ts";

type PredictionRoute = "POST /pools/{pool}/predictions" | "PATCH /pools/{pool}/predictions/{id}";

export function predictionLane(pool: Pool, id: string | undefined): string {
  return `prediction:${pool.id}:${id ?? "new"}`;
}

/** A change to the prediction with this id, or else a new one. */
export function predictionItem(
  pool: Pool,
  id: string | undefined,
  body: Body<"PATCH /pools/{pool}/predictions/{id}">,
): Outgoing & { route: PredictionRoute } {
  const shared = {
    kind: "prediction",
    lane: predictionLane(pool, id),
    title: `Prediction of ${body.name}`,
    context: { id: pool.id },
  } as const;
  if (id === undefined) {
    const input = { params: { pool: pool.slug }, body };
    return { ...shared, route: "POST /pools/{pool}/predictions", input, page: `/pools/${pool.slug}/pick` };
  }
  const input = { params: { pool: pool.slug, id }, headers: signedWith(keysFor(pool)[id]), body };
  return { ...shared, route: "PATCH /pools/{pool}/predictions/{id}", input, page: `${predictionPath(pool, id)}/edit` };
}

/** The edit key is shown only in the answer, so it is kept whenever and on whichever page that arrives. */
export const predictionHandler: Handler = {
  onAnswer({ context }, answer): void {
    const added = answer as Answer<"POST /pools/{pool}/predictions">;
    if ("edit_key" in added) keepKey(context as Pick<Pool, "id">, added.id, added.edit_key);
  },
};
