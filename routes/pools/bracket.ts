import { z } from "zod";
import { setResults } from "../../src/pools/actions/results.ts";
import { knockoutOf } from "../../src/pools/knockout.ts";
import { BracketText } from "../../src/pools/strings/notation.ts";
import { BracketDataView, ResultsView, viewBracketData, viewResults } from "../../src/pools/views/bracket.ts";
import { type App, PUBLIC_VIEW } from "../http/route.ts";
import { CascadeQuery, edit } from "../http/writes.ts";
import { knockoutIn, StageQuery } from "../stage-query.ts";
import { tags } from "./access.ts";

const path = "/knockout/bracket";
const shared = { tags, querystring: StageQuery };

export function bracketStringRoutes(app: App): void {
  app.get(
    path,
    {
      schema: { ...shared, summary: "Read a knockout's results as a bracket string", response: { 200: ResultsView } },
      config: PUBLIC_VIEW,
    },
    ({ scene, query }) => viewResults(knockoutOf(scene, knockoutIn(scene.facts, query))),
  );

  app.put(
    path,
    {
      schema: {
        tags,
        summary: "Set all of a knockout's results from a bracket string",
        querystring: StageQuery.extend(CascadeQuery.shape),
        body: z.strictObject({ bracket: BracketText }).meta({ example: { bracket: "R12X" } }),
        response: { 200: ResultsView },
      },
      config: { role: "scorer" },
    },
    (request) =>
      edit(
        request,
        (draft) => setResults(draft, knockoutIn(draft.facts, request.query), request.body.bracket),
        (scene) => viewResults(knockoutOf(scene, knockoutIn(scene.facts, request.query))),
      ),
  );

  app.get(
    `${path}/data`,
    {
      schema: {
        ...shared,
        summary: "Read a knockout's regions, games, constants, pattern and empty bracket",
        response: { 200: BracketDataView },
      },
      config: PUBLIC_VIEW,
    },
    ({ scene, query }) => viewBracketData(knockoutOf(scene, knockoutIn(scene.facts, query))),
  );
}
