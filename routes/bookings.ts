import type { FastifyRequest } from "fastify";
import { z } from "zod";
import type { Draft } from "../src/competition/draft.ts";
import { EffectView } from "../src/competition/views/schedule-effect.ts";
import { BookingInput, book } from "../src/courts/bookings.ts";
import {
  assignOfficial,
  ClockInput,
  markClock,
  OfficialInput,
  releaseOfficial,
  setCheckIn,
  takeBackMark,
} from "../src/courts/match-day.ts";
import { MatchBookingView, viewMatchBooking } from "../src/courts/views.ts";
import { editSchedule } from "./http/effect.ts";
import { type App, PUBLIC_VIEW } from "./http/route.ts";
import { edit } from "./http/writes.ts";

const ofMatch = { tags: ["Courts"], params: z.object({ id: z.string() }), response: { 200: MatchBookingView } };
const ofPerson = { ...ofMatch, params: ofMatch.params.extend({ code: z.string() }) };
const PlacedView = MatchBookingView.extend({ effect: EffectView });
const placing = { ...ofMatch, response: { 200: PlacedView } };
const admin = { role: "admin" } as const;
const scorer = { role: "scorer" } as const;

/** Every write answers with the booking as it then stands, warnings included. */
function editBooking(
  request: FastifyRequest & { params: { id: string } },
  action: (draft: Draft, id: string) => void,
): Promise<z.infer<typeof MatchBookingView>> {
  const { id } = request.params;
  return edit(
    request,
    (draft) => action(draft, id),
    (scene) => viewMatchBooking(scene, id),
  );
}

function place(
  request: FastifyRequest & { params: { id: string } },
  input: BookingInput,
  way: "replace" | "amend",
): Promise<z.infer<typeof PlacedView>> {
  const { id } = request.params;
  return editSchedule(
    request,
    (draft) => book(draft, id, input, way),
    (scene) => viewMatchBooking(scene, id),
  );
}

function placeRoutes(app: App): void {
  const path = "/matches/:id/booking";
  app.get(
    path,
    { schema: { ...ofMatch, summary: "Read where and when a match is played" }, config: PUBLIC_VIEW },
    ({ scene, params }) => viewMatchBooking(scene, params.id),
  );
  app.put(
    path,
    { schema: { ...placing, summary: "Give a match its date, time and court", body: BookingInput }, config: admin },
    (request) => place(request, request.body, "replace"),
  );
  app.patch(
    path,
    { schema: { ...placing, summary: "Change part of a match's booking", body: BookingInput }, config: admin },
    (request) => place(request, request.body, "amend"),
  );
  app.delete(
    path,
    { schema: { ...placing, summary: "Take a match off the order of play" }, config: admin },
    (request) => place(request, {}, "replace"),
  );
}

function clockRoutes(app: App): void {
  const path = "/matches/:id/clock";
  app.post(
    path,
    { schema: { ...ofMatch, summary: "Start, stop, resume or end a match", body: ClockInput }, config: scorer },
    (request) => editBooking(request, (draft, id) => markClock(draft, id, request.body)),
  );
  app.delete(path, { schema: { ...ofMatch, summary: "Take back the clock's last mark" }, config: scorer }, (request) =>
    editBooking(request, takeBackMark),
  );
}

function peopleRoutes(app: App): void {
  const [checkIn, official] = ["/matches/:id/check-ins/:code", "/matches/:id/officials/:code"] as const;
  app.put(checkIn, { schema: { ...ofPerson, summary: "Check in a person, pair or team" }, config: scorer }, (request) =>
    editBooking(request, (draft, id) => setCheckIn(draft, id, request.params.code, "in")),
  );
  app.delete(checkIn, { schema: { ...ofPerson, summary: "Undo a check-in" }, config: scorer }, (request) =>
    editBooking(request, (draft, id) => setCheckIn(draft, id, request.params.code, "out")),
  );
  app.put(
    official,
    { schema: { ...ofPerson, summary: "Assign an official to a match", body: OfficialInput }, config: admin },
    (request) =>
      editBooking(request, (draft, id) => assignOfficial(draft, id, request.params.code, request.body?.type)),
  );
  app.delete(official, { schema: { ...ofPerson, summary: "Take an official off a match" }, config: admin }, (request) =>
    editBooking(request, (draft, id) => releaseOfficial(draft, id, request.params.code)),
  );
}

export function bookingRoutes(app: App): void {
  placeRoutes(app);
  clockRoutes(app);
  peopleRoutes(app);
}
