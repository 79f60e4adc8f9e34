import { z } from "zod";
import { Problem } from "../src/competition/validation/problem.ts";
import { ScheduleInput, scheduleCourts } from "../src/courts/auto-schedule.ts";
import { changeRules, RulesPatch, RulesView, viewRules } from "../src/courts/rules.ts";
import { ShiftInput, shiftDay } from "../src/courts/shift.ts";
import { OrderOfPlay, PlanView, viewOrderOfPlay, viewPlan } from "../src/courts/views.ts";
import { Day } from "../src/schedule/wall-time.ts";
import { editSchedule } from "./http/effect.ts";
import { rehearse } from "./http/rehearsal.ts";
import { type App, PUBLIC_VIEW } from "./http/route.ts";
import { edit } from "./http/writes.ts";

const tags = ["Courts"];
const admin = { role: "admin" } as const;

export function courtRoutes(app: App): void {
  const rules = { tags, response: { 200: RulesView } };
  app.get(
    "/court-rules",
    { schema: { ...rules, summary: "Read the dates, daily limits and match lengths" }, config: PUBLIC_VIEW },
    ({ scene }) => viewRules(scene.facts),
  );

  app.patch(
    "/court-rules",
    {
      schema: { ...rules, summary: "Change the dates, daily limits or match lengths", body: RulesPatch },
      config: admin,
    },
    (request) =>
      edit(
        request,
        (draft) => changeRules(draft, request.body),
        ({ facts }) => viewRules(facts),
      ),
  );

  app.get(
    "/order-of-play",
    {
      schema: {
        tags,
        summary: "Read the matches by date, court and order",
        querystring: z.object({ date: Day.optional() }),
        response: { 200: OrderOfPlay },
      },
      config: PUBLIC_VIEW,
    },
    ({ scene, query }) => viewOrderOfPlay(scene, query.date),
  );

  const planning = { tags, body: ScheduleInput, response: { 200: PlanView } };
  app.post(
    "/order-of-play",
    { schema: { ...planning, summary: "Fill the courts automatically" }, config: admin },
    (request) => edit(request, (draft) => scheduleCourts(draft, request.body), viewPlan),
  );

  app.post(
    "/order-of-play/preview",
    { schema: { ...planning, summary: "See how the courts would be filled, storing nothing" }, config: admin },
    (request) => rehearse(request, (draft) => scheduleCourts(draft, request.body), viewPlan),
  );

  app.post(
    "/order-of-play/shift",
    {
      schema: {
        tags,
        summary: "Move the matches of a date that have not started",
        body: ShiftInput,
        response: {
          200: z.object({
            moved: z.int(),
            warnings: z.array(Problem).optional().describe("Any clashes that it brings about."),
          }),
        },
      },
      config: { role: "scorer" },
    },
    async (request) => {
      const { moved, effect } = await editSchedule(
        request,
        (draft) => shiftDay(draft, request.body),
        (_, count) => ({ moved: count }),
      );
      return { moved, warnings: effect.warnings.length > 0 ? effect.warnings : undefined };
    },
  );
}
