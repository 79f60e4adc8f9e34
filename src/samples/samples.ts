import { makeDefault } from "../competition/actions/competitions.ts";
import type { Desk } from "../competition/desk.ts";
import { addRobotEvent } from "./robot-event.ts";
import { SMALL_EVENTS } from "./small-event-list.ts";
import { addSmallEvent } from "./small-events.ts";

const HOUR = 3600 * 1000;

/** Invented competitions to look around in, of each kind. The arena event that is under way becomes the default. */
export function addSamples(desk: Desk): Promise<void> {
  return desk.write({ name: "samples" }, async (change) => {
    const now = change.scheduleTime;
    const finished = await addRobotEvent(change, {
      slug: "sample-finished",
      name: "Autumn Robot Games (sample)",
      start: now - 30 * 24 * HOUR,
    });
    const live = await addRobotEvent(
      change,
      { slug: "sample-live", name: "Robot Games (sample)", start: now - HOUR },
      finished,
    );
    for (const event of SMALL_EVENTS) await addSmallEvent(change, event);
    makeDefault(live);
  });
}
