import { makeDefault } from "../competition/actions/competitions.ts";
import type { Desk } from "../competition/desk.ts";
import { addRobotEvent } from "./robot-event.ts";

const HOUR = 3600 * 1000;

/** Invented competitions to look around in. The one that is under way becomes the default. */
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
    makeDefault(live);
  });
}
