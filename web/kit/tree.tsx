import "./tree.css";
import { ChevronRight } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useRef, useState } from "react";
import { folded } from "./words.ts";

export interface TreeItem {
  /** Stays the same as the data changes, so that the focus does too. */
  id: string;
  label: string;
  children?: TreeItem[];
  disabled?: boolean;
}

interface TreeProps {
  label: string;
  items: readonly TreeItem[];
  initiallyOpen: readonly string[];
  onActivate(id: string): void;
}

interface Row {
  item: TreeItem;
  parent: TreeItem | undefined;
}

const TYPING_MS = 700;

function visibleRows(items: readonly TreeItem[], open: ReadonlySet<string>, parent?: TreeItem): Row[] {
  return items.flatMap((item) => [
    { item, parent },
    ...(open.has(item.id) ? visibleRows(item.children ?? [], open, item) : []),
  ]);
}

/** One letter, or the same one again, moves on to the next label that starts with it. A word may stay where it is. */
function typedTo(rows: readonly Row[], index: number, typed: string): TreeItem | undefined {
  const isCycling = new Set(typed).size === 1;
  const start = index + (isCycling ? 1 : 0);
  const prefix = folded(isCycling ? typed.slice(0, 1) : typed);
  return [...rows.slice(start), ...rows.slice(0, start)].find(({ item }) => folded(item.label).startsWith(prefix))
    ?.item;
}

/** The WAI-ARIA tree pattern. */
export function Tree({ label, items, initiallyOpen, onActivate }: TreeProps): ReactNode {
  const [open, setOpen] = useState<ReadonlySet<string>>(new Set(initiallyOpen));
  const [focused, setFocused] = useState<string>();
  const typing = useRef({ text: "", at: 0 });
  const rows = visibleRows(items, open);
  const index = Math.max(
    0,
    rows.findIndex(({ item }) => item.id === focused),
  );

  function focus(item: TreeItem | undefined): void {
    const element = item && document.getElementById(`tree-${item.id}`);
    element?.focus({ preventScroll: true });
    element?.firstElementChild?.scrollIntoView({ block: "nearest" });
  }

  function activate({ id, children, disabled }: TreeItem): void {
    if (children) setOpen(new Set(open.has(id) ? [...open].filter((other) => other !== id) : [...open, id]));
    else if (!disabled) onActivate(id);
  }

  function typeAhead({ key, timeStamp }: KeyboardEvent): void {
    const text = (timeStamp - typing.current.at < TYPING_MS ? typing.current.text : "") + key;
    typing.current = { text, at: timeStamp };
    if (text.trim() !== "") focus(typedTo(rows, index, text));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { item, parent } = rows[index] ?? {};
    if (!item || event.ctrlKey || event.metaKey || event.altKey) return;
    const isOpen = open.has(item.id);
    const keys: Record<string, () => unknown> = {
      ArrowDown: () => focus(rows[index + 1]?.item),
      ArrowUp: () => focus(rows[index - 1]?.item),
      ArrowRight: () => item.children && (isOpen ? focus(item.children[0]) : activate(item)),
      ArrowLeft: () => (isOpen ? activate(item) : focus(parent)),
      Home: () => focus(rows[0]?.item),
      End: () => focus(rows.at(-1)?.item),
      Enter: () => activate(item),
    };
    const act = keys[event.key];
    if (!act && event.key.length > 1) return;
    event.preventDefault();
    if (!act) return void typeAhead(event);
    typing.current.text = "";
    act();
  }

  function branch(own: readonly TreeItem[]): ReactNode {
    return own.map((item) => (
      // biome-ignore lint/a11y/useKeyWithClickEvents: the tree takes the keys for all of its items
      <div
        key={item.id}
        id={`tree-${item.id}`}
        role="treeitem"
        aria-expanded={item.children && open.has(item.id)}
        aria-disabled={item.disabled || undefined}
        tabIndex={item === rows[index]?.item ? 0 : -1}
        onFocus={({ target, currentTarget }) => target === currentTarget && setFocused(item.id)}
        onClick={(event) => {
          event.stopPropagation();
          activate(item);
        }}
      >
        <p>
          {item.children && <ChevronRight />}
          {item.label}
        </p>
        {/* biome-ignore lint/a11y/useSemanticElements: a fieldset is no part of the tree pattern */}
        {item.children && open.has(item.id) && <div role="group">{branch(item.children)}</div>}
      </div>
    ));
  }

  return (
    <div className="card tree" role="tree" aria-label={label} onKeyDown={onKeyDown}>
      {branch(items)}
    </div>
  );
}
