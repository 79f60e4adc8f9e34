import "./bracket.css";
import { memo, type ReactNode, use } from "react";
import { drawable } from "../competition/entrants.tsx";
import { WallClock } from "../competition/times.ts";
import { useVenue } from "../competition/venue.ts";
import { fitText, fontLoaded } from "./fit-text.ts";
import {
  around,
  type Box,
  boxesOf,
  type Connector,
  describe,
  type Layout,
  noteOn,
  OUT_MARKS,
  overlaps,
  type Rectangle,
} from "./layout.ts";

const PADDING = 8;
const SEED_WIDTH = 20;
const DIGIT_WIDTH = 8.5;
const SMALL_LETTER_WIDTH = 5.6;
const NAME_SIZE = 13;
const SMALL_SIZE = 10;

interface BoxProps {
  box: Box;
  rowHeight: number;
  headerHeight: number;
  team: string;
  zone: string;
  arena: string | undefined;
}

const MatchBox = memo(function MatchBox({ box, rowHeight, headerHeight, team, zone, arena }: BoxProps): ReactNode {
  const { id, x, y, width, height, status, slots } = box;
  const note = noteOn(box) ?? (box.time && new WallClock(zone).time(box.time));
  const noteWidth = note ? note.length * SMALL_LETTER_WIDTH + PADDING : 0;
  const seedWidth = slots.some(({ seed }) => seed !== null)
    ? SEED_WIDTH + (slots.some(({ seed }) => (seed ?? 0) > 99) ? PADDING : 0)
    : 0;
  return (
    <g
      className="box"
      transform={`translate(${x} ${y})`}
      data-match={id}
      data-status={status}
      data-followed={slots.some(({ code }) => code === team) || undefined}
    >
      <title>{describe(box)}</title>
      <rect width={width} height={height} rx={7} />
      <text className="small" x={PADDING} y={headerHeight / 2 + 2}>
        {fitText([box.label, arena].filter(Boolean).join(" · "), width - 2 * PADDING - noteWidth, SMALL_SIZE)}
      </text>
      {note && (
        <text className="small end" x={width - PADDING} y={headerHeight / 2 + 2}>
          {note}
        </text>
      )}
      {[...slots.entries()].map(([row, { kind, code, name, emoji, seed, score, won, out }]) => {
        const mark = out ? OUT_MARKS[out] : String(score ?? (won ? "✓" : ""));
        const room = width - 2 * PADDING - seedWidth - (mark ? mark.length * DIGIT_WIDTH + 4 : 0);
        return (
          <g
            key={row}
            className="slot"
            transform={`translate(0 ${headerHeight + (row + 0.5) * rowHeight})`}
            data-kind={kind}
            data-won={won || undefined}
          >
            {code === team && <rect x={3} y={1 - rowHeight / 2} width={width - 6} height={rowHeight - 4} rx={4} />}
            <text className="small" x={PADDING}>
              {seed}
            </text>
            <text x={PADDING + seedWidth}>{fitText(`${drawable(emoji)} ${name}`.trim(), room, NAME_SIZE)}</text>
            <text className="end" x={width - PADDING}>
              {mark}
            </text>
          </g>
        );
      })}
    </g>
  );
});

function outlines(boxes: readonly Box[]): string {
  return boxes.map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`).join("");
}

interface DrawingProps {
  layout: Layout;
  /** Only what overlaps this is drawn. */
  area: Rectangle;
  /** False when text would be too small to read: every box then shares one path. */
  detailed: boolean;
  /** The code of the team whose path is marked, if any. */
  team: string;
  zone: string;
}

/** The inside of a bracket's `<svg>`. Its cost follows what is in view, not the size of the draw. */
export const Drawing = memo(function Drawing({ layout, area, detailed, team, zone }: DrawingProps): ReactNode {
  use(fontLoaded);
  const { arenaName } = useVenue();
  const byId = new Map(boxesOf(layout).map((box) => [box.id, box]));
  const boxes = [...byId.values()].filter((box) => overlaps(box, area));
  const pathOf = (connectors: readonly Connector[]): string =>
    connectors
      .filter(({ from, to }) => overlaps(around(byId.get(from) ?? area, byId.get(to) ?? area), area))
      .map(({ path }) => path)
      .join("");
  const travelled = [...layout.connectors, ...layout.drops].filter(({ code }) => code === team);
  return (
    <g className="drawing" data-detailed={detailed || undefined}>
      <path className="connector" d={pathOf(layout.connectors)} />
      <path className="connector drop" d={pathOf(layout.drops)} />
      <path className="connector followed" d={pathOf(travelled)} />
      {layout.sections
        .filter((section) => detailed && overlaps(section, area))
        .map(({ name, x, y, rounds }) => (
          <g key={`${x} ${y}`}>
            <text className="section-name" x={x} y={y + 12}>
              {name}
            </text>
            {rounds.map((round) => (
              <text key={`${round.x} ${round.y}`} className="round-name" x={round.x} y={round.y + 10}>
                {fitText(round.name, round.width, NAME_SIZE)}
              </text>
            ))}
          </g>
        ))}
      {detailed ? (
        boxes.map((box) => (
          <MatchBox
            key={box.id}
            {...{ box, team, zone }}
            arena={arenaName(box.arena)}
            rowHeight={layout.row_height}
            headerHeight={layout.header_height}
          />
        ))
      ) : (
        <>
          <path className="blocks" d={outlines(boxes)} />
          <path
            className="blocks followed"
            d={outlines(boxes.filter(({ slots }) => slots.some(({ code }) => code === team)))}
          />
        </>
      )}
    </g>
  );
});
