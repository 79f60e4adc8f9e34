import type { Rectangle } from "./layout.ts";

export interface Size {
  width: number;
  height: number;
}

/** The point of the drawing at the window's top left, and how many pixels one of its units takes. */
export interface Camera {
  x: number;
  y: number;
  scale: number;
}

export const ZOOM_IN = 1.25;
export const ZOOM_OUT = 0.8;
const MAX_SCALE = 4;
const LEGIBLE_SCALE = 0.7;
/** So many pixels of the drawing always stay in the window, so that it cannot be lost. */
const KEPT_IN_VIEW = 80;

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

function fittingScale(drawing: Size, window: Size): number {
  return Math.min(window.width / drawing.width, window.height / drawing.height, ZOOM_IN);
}

export function viewOf({ x, y, scale }: Camera, window: Size): Rectangle {
  return { x, y, width: window.width / scale, height: window.height / scale };
}

/** As nearly centred on `subject` as it can be without showing more margin than it must. */
function framing(subject: Rectangle, scale: number, drawing: Size, window: Size): Camera {
  function along(centre: number, whole: number, shown: number): number {
    return shown >= whole ? (whole - shown) / 2 : clamp(centre - shown / 2, 0, whole - shown);
  }
  return {
    x: along(subject.x + subject.width / 2, drawing.width, window.width / scale),
    y: along(subject.y + subject.height / 2, drawing.height, window.height / scale),
    scale,
  };
}

export function wholeView(drawing: Size, window: Size): Camera {
  return framing({ x: 0, y: 0, width: 0, height: 0 }, fittingScale(drawing, window), drawing, window);
}

/** All of the drawing if it can be read that way, and otherwise the part around `subject`. */
export function firstView(drawing: Size, window: Size, subject: Rectangle | undefined): Camera {
  if (!subject || fittingScale(drawing, window) >= LEGIBLE_SCALE) return wholeView(drawing, window);
  const across = window.width / drawing.width;
  return framing(subject, across >= LEGIBLE_SCALE ? Math.min(across, 1) : 0.9, drawing, window);
}

export interface Gesture {
  /** In pixels. */
  dx?: number;
  dy?: number;
  zoom?: number;
  /** The pixel that stays put while zooming; by default, the middle. */
  about?: { x: number; y: number };
}

export function moved(camera: Camera, gesture: Gesture, drawing: Size, window: Size): Camera {
  const { dx = 0, dy = 0, zoom = 1, about = { x: window.width / 2, y: window.height / 2 } } = gesture;
  const scale = clamp(camera.scale * zoom, fittingScale(drawing, window) / 2, MAX_SCALE);
  function along(start: number, pivot: number, shift: number, whole: number, shown: number): number {
    const kept = Math.min(KEPT_IN_VIEW / scale, whole);
    return clamp(start + pivot / camera.scale - (pivot + shift) / scale, kept - shown / scale, whole - kept);
  }
  return {
    x: along(camera.x, about.x, dx, drawing.width, window.width),
    y: along(camera.y, about.y, dy, drawing.height, window.height),
    scale,
  };
}
