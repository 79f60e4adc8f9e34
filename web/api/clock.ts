import { useEffect, useState } from "react";

/** A reading is out by up to half its round trip, so a slow one is used only if the clock is plainly wrong. */
const QUICK_MS = 100;

let ahead: number | undefined;

/** `asked` is the `performance.now()` at which the request for this time was sent. */
export function noteServerTime(time: string, asked: number): void {
  const trip = performance.now() - asked;
  const reading = Date.parse(time) + trip / 2 - Date.now();
  if (ahead === undefined || trip < QUICK_MS || Math.abs(reading - ahead) > trip) ahead = reading;
}

/** The schedule's time, which is the server's and may be a rehearsal's. The device's own may be anything. */
export function serverNow(): number {
  return Date.now() + (ahead ?? 0);
}

/** Renders again on each whole step of the server's clock, so that every screen in a hall ticks together. */
export function useNow(stepMs = 1000): number {
  const [, setTicks] = useState(0);
  useEffect(() => {
    const timer = setTimeout(() => setTicks((ticks) => ticks + 1), stepMs - (serverNow() % stepMs));
    return () => clearTimeout(timer);
  });
  return serverNow();
}
