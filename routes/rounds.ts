import { z } from "zod";
import { extendLeague, LeagueInput } from "../src/competition/actions/plan-league.ts";
import { changeRound, RoundPatch } from "../src/competition/actions/round-length.ts";
import { addRound, deleteRound, NewRound } from "../src/competition/actions/rounds.ts";
import { RoundView, viewRounds } from "../src/competition/views/rounds.ts";
import { StageView, viewStage } from "../src/competition/views/stages.ts";
import { BadRequest } from "../src/refusal.ts";
import { decodeUnicode } from "../src/text.ts";
import { type App, NO_CONTENT, PUBLIC_VIEW } from "./http/route.ts";
import { CascadeQuery, edit } from "./http/writes.ts";

const tags = ["Stages"];
const admin = { role: "admin" } as const;
const params = z.object({ stage: z.string().describe("Its id or slug.") });
const change = { tags, params, querystring: CascadeQuery };
const ofRound = { ...change, params: params.extend({ round: z.coerce.number().int() }) };

function extensionRoutes(app: App): void {
  app.addContentTypeParser<Buffer>("text/plain", { parseAs: "buffer" }, async (_: unknown, bytes: Buffer) => {
    // Only a comment is likely to be in a legacy code page, and a misread code is refused as unknown.
    const plan = decodeUnicode(bytes) ?? bytes.toString("latin1");
    if (plan.includes("\0")) throw new BadRequest("The plan is not a text file. Save it as plain text in UTF-8.");
    return { plan };
  });

  app.post(
    "/stages/:stage/extension",
    {
      schema: {
        ...change,
        summary: "Plan more matches of a league",
        description: "A body of type text/plain is taken as the plan.",
        body: LeagueInput.optional(),
        response: { 200: StageView },
      },
      config: admin,
    },
    (request) => edit(request, (draft) => extendLeague(draft, request.params.stage, request.body ?? {}).id, viewStage),
  );
}

export function roundRoutes(app: App): void {
  app.get(
    "/stages/:stage/rounds",
    {
      schema: {
        tags,
        params,
        summary: "List a stage's rounds, with their byes and rematches",
        response: { 200: z.object({ rounds: z.array(RoundView) }) },
      },
      config: PUBLIC_VIEW,
    },
    ({ scene, params }) => ({ rounds: viewRounds(scene, params.stage) }),
  );

  app.post(
    "/stages/:stage/rounds",
    {
      schema: { ...change, summary: "Pair the next round", body: NewRound.optional(), response: { 201: RoundView } },
      config: admin,
    },
    (request) =>
      edit(
        request,
        (draft) => addRound(draft, request.params.stage, request.body ?? {}),
        (scene, round) => viewRounds(scene, request.params.stage, round)[0],
      ),
  );

  app.patch(
    "/stages/:stage/rounds/:round",
    {
      schema: {
        ...ofRound,
        summary: "Change the length of a round's matches",
        body: RoundPatch,
        response: { 200: z.object({ ...RoundView.shape, notices: z.array(z.string()).optional() }) },
      },
      config: admin,
    },
    (request) => {
      const { stage, round } = request.params;
      return edit(
        request,
        (draft) => changeRound(draft, stage, round, request.body),
        (scene) => viewRounds(scene, stage, round)[0],
      );
    },
  );

  app.delete(
    "/stages/:stage/rounds/:round",
    {
      schema: {
        ...ofRound,
        summary: "Remove the last round",
        response: NO_CONTENT,
      },
      config: admin,
    },
    (request) => edit(request, (draft) => deleteRound(draft, request.params.stage, request.params.round)),
  );

  app.register(async (scope: App) => extensionRoutes(scope));
}
