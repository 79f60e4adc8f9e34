import type { ReactNode } from "react";
import { groupBy } from "../competition/matches.ts";
import { Tree, type TreeItem } from "../kit/tree.tsx";
import { describe, type Layout } from "./layout.ts";

/** Sections, their rounds, and their matches. With a team chosen, only its matches. */
function itemsOf({ stage, sections }: Layout, team: string): TreeItem[] {
  const items = sections.map(({ name, rounds, boxes }, section) => {
    const own = boxes.filter(({ slots }) => !team || slots.some(({ code }) => code === team));
    const children = groupBy(
      own.toSorted((a, b) => a.round - b.round),
      ({ round }) => String(round),
    ).map(([round, inRound]) => ({
      id: `round-${section}-${round}`,
      label: rounds[Number(round)]?.name ?? "",
      children: inRound.map((box) => ({ id: box.id, label: describe(box), disabled: box.status === "skipped" })),
    }));
    return { id: `section-${section}`, label: name ?? stage.name, children };
  });
  return items.filter(({ children }) => children.length > 0);
}

export function BracketTree({
  layout,
  team,
  onOpen,
}: {
  layout: Layout;
  team: string;
  onOpen(match: string): void;
}): ReactNode {
  const items = itemsOf(layout, team);
  const opened = team ? items.flatMap((section) => [section, ...(section.children ?? [])]) : items;
  return (
    <Tree
      label={`Matches of ${layout.stage.name}`}
      items={items}
      initiallyOpen={opened.map(({ id }) => id)}
      onActivate={onOpen}
    />
  );
}
