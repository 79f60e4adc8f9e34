import { z } from "zod";
import { addLateEntrant, LateEntrant } from "../src/competition/actions/late-entrant.ts";
import {
  placeQualifiers,
  QualifiersInput,
  ReplacementInput,
  replaceEntrant,
} from "../src/competition/actions/qualifiers.ts";
import {
  answerRebuy,
  ConsolationInput,
  drawConsolation,
  orderTie,
  RebuyInput,
  TieOrderInput,
} from "../src/competition/actions/rulings.ts";
import { ConsolationTerms, eligibleForConsolation } from "../src/competition/derive/consolation.ts";
import { codeOf } from "../src/competition/lookup.ts";
import { ChangedStage, requireShownStage, StageView, viewStage } from "../src/competition/views/stages.ts";
import { type App, PUBLIC_VIEW } from "./http/route.ts";
import { CascadeQuery, edit } from "./http/writes.ts";

const admin = { role: "admin" } as const;
const params = z.object({ stage: z.string().describe("Its id or slug.") });
const one = { tags: ["Stages"], params };
const ruling = { ...one, querystring: CascadeQuery, response: { 200: ChangedStage } };

const { last_round, max_wins, max_matches, unplayed } = ConsolationTerms.shape;
const numberIn = (term: z.ZodOptional<z.ZodInt>): z.ZodType<number | undefined> =>
  z.coerce
    .number()
    .pipe(term.unwrap())
    .optional()
    .describe(term.unwrap().description ?? "");
const TermsQuery = z.object({
  last_round: numberIn(last_round),
  max_wins: numberIn(max_wins),
  max_matches: numberIn(max_matches),
  unplayed: z
    .stringbool()
    .optional()
    .describe(unplayed.unwrap().description ?? ""),
});

/** What an organiser decides while a stage runs. */
export function rulingRoutes(app: App): void {
  app.put(
    "/stages/:stage/tie-order",
    {
      schema: { ...ruling, summary: "Order entrants whom no tie-break separates", body: TieOrderInput },
      config: admin,
    },
    (request) => edit(request, (draft) => orderTie(draft, request.params.stage, request.body).id, viewStage),
  );

  app.put(
    "/stages/:stage/qualifiers",
    { schema: { ...ruling, summary: "Place the qualifiers by hand or by lot", body: QualifiersInput }, config: admin },
    (request) => edit(request, (draft) => placeQualifiers(draft, request.params.stage, request.body).id, viewStage),
  );

  app.post(
    "/stages/:stage/replacements",
    {
      schema: { ...ruling, summary: "Give a line to a lucky loser or an alternate", body: ReplacementInput },
      config: admin,
    },
    (request) => edit(request, (draft) => replaceEntrant(draft, request.params.stage, request.body).id, viewStage),
  );

  app.post(
    "/stages/:stage/entrants",
    {
      schema: {
        ...ruling,
        summary: "Add a late entrant to a stage that is drawn",
        body: LateEntrant,
      },
      config: admin,
    },
    (request) => edit(request, (draft) => addLateEntrant(draft, request.params.stage, request.body).id, viewStage),
  );

  app.put(
    "/stages/:stage/rebuys/:code",
    {
      schema: {
        ...ruling,
        params: params.extend({ code: z.string() }),
        summary: "Take or decline a rebuy",
        body: RebuyInput,
      },
      config: { role: "scorer" },
    },
    (request) =>
      edit(
        request,
        (draft) => answerRebuy(draft, request.params.stage, request.params.code, request.body).id,
        viewStage,
      ),
  );

  app.get(
    "/stages/:stage/consolation",
    {
      schema: {
        ...one,
        summary: "List who may join a voluntary consolation",
        querystring: TermsQuery,
        response: { 200: z.object({ eligible: z.array(z.string()) }) },
      },
      config: PUBLIC_VIEW,
    },
    ({ scene, params, query }) => ({
      eligible: eligibleForConsolation(scene.facts, requireShownStage(scene, params.stage), query).map((id) =>
        codeOf(scene.facts, id),
      ),
    }),
  );

  app.post(
    "/stages/:stage/consolation",
    {
      schema: { ...one, summary: "Draw a voluntary consolation", body: ConsolationInput, response: { 201: StageView } },
      config: admin,
    },
    (request) => edit(request, (draft) => drawConsolation(draft, request.params.stage, request.body).id, viewStage),
  );
}
