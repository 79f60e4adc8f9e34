import type { FastifyRequest } from "fastify";
import { z } from "zod";
import type { Draft } from "../src/competition/draft.ts";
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
import { type App, PUBLIC_VIEW } from "./http/route.ts";
import { edit } from "./http/writes.ts";

const ofMatch = { tags: ["Courts"], params: z.object({ id: z.string() }), response: { 200: MatchBookingView } };
const ofPerson = { ...ofMatch, params: ofMatch.params.extend({ code: z.string() }) };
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

function placeRoutes(app: App): void {
  const path = "/matches/:id/booking";
  app.get(
    path,
    { schema: { ...ofMatch, summary: "Read where and when a match is played" }, config: PUBLIC_VIEW },
    ({ scene, params }) => viewMatchBooking(scene, params.id),
  );
  app.put(
    path,
    { schema: { ...ofMatch, summary: "Give a match its date, time and court", body: BookingInput }, config: admin },
    (request) => editBooking(request, (draft, id) => book(draft, id, request.body, "replace")),
  );
  app.patch(
    path,
    { schema: { ...ofMatch, summary: "Change part of a match's booking", body: BookingInput }, config: admin },
    (request) => editBooking(request, (draft, id) => book(draft, id, request.body, "amend")),
  );
  app.delete(
    path,
    { schema: { ...ofMatch, summary: "Take a match off the order of play" }, config: admin },
    (request) => editBooking(request, (draft, id) => book(draft, id, {}, "replace")),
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
