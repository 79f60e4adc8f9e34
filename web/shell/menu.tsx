import "./menu.css";
import { ChevronDown, Menu as MenuIcon } from "lucide-react";
import { type ReactNode, Suspense, useId, useState } from "react";
import { Link, useLocation } from "wouter";
import { useOptionalRead } from "../api/reads.ts";
import { GROUPS, type PageEntry } from "./page-entry.ts";

const always = (): boolean => true;

function isAt({ path }: PageEntry, here: string): boolean {
  return here === path || (path !== "/desk" && here.startsWith(`${path}/`));
}

/** Only sideways: bringing a link up from low in a tall menu would scroll the page's own top away. */
function reveal(link: HTMLElement | null): void {
  if (link && link.getBoundingClientRect().right > innerWidth)
    link.scrollIntoView({ block: "nearest", inline: "center" });
}

function PageLink({ page, onFollow }: { page: PageEntry; onFollow?(): void }): ReactNode {
  const { path, title, icon: Icon, useListed = always } = page;
  const isCurrent = isAt(page, useLocation()[0]);
  if (!useListed() && !isCurrent) return null;
  return (
    <Link
      href={path}
      aria-current={isCurrent ? "page" : undefined}
      ref={isCurrent ? reveal : undefined}
      onClick={onFollow}
    >
      {Icon && <Icon />}
      {title}
    </Link>
  );
}

function Links({ pages, onFollow }: { pages: readonly PageEntry[]; onFollow?(): void }): ReactNode {
  return pages.map((page) => (
    // A link that is finding out whether it belongs holds up neither the frame nor the page.
    <Suspense key={page.path}>
      <PageLink {...{ page, onFollow }} />
    </Suspense>
  ));
}

export function PublicMenu({ pages }: { pages: readonly PageEntry[] }): ReactNode {
  return (
    <nav className="navigation" aria-label="Pages">
      <Links pages={pages} />
    </nav>
  );
}

/** The pages that the event uses, in groups, and the rest under More. On a phone it folds into one button. */
export function DeskMenu({ pages }: { pages: readonly PageEntry[] }): ReactNode {
  const features = useOptionalRead("GET /features", {}).data?.features;
  const [[here], [isOpen, setOpen], id] = [useLocation(), useState(false), useId()];
  const close = (): void => setOpen(false);
  const [home, ...others] = pages;
  const used = others.filter(({ group, feature }) => group && (!feature || features?.includes(feature)));
  const rest = others.filter((page) => !used.includes(page));
  const current = pages.find((page) => isAt(page, here));
  return (
    <nav className="menu" aria-label="Desk" onKeyDown={({ key }) => key === "Escape" && close()}>
      <button type="button" aria-expanded={isOpen} aria-controls={id} onClick={() => setOpen(!isOpen)}>
        <MenuIcon /> Menu <span className="hint">{current?.title}</span>
      </button>
      <div id={id} className="menu-pages">
        <Links pages={home ? [home] : []} onFollow={close} />
        {GROUPS.filter((name) => used.some(({ group }) => group === name)).map((name) => (
          <fieldset key={name}>
            <legend>{name}</legend>
            <div className="menu-links">
              <Links pages={used.filter(({ group }) => group === name)} onFollow={close} />
            </div>
          </fieldset>
        ))}
        {features && rest.length > 0 && (
          <details open={current && rest.includes(current)}>
            <summary>
              More <ChevronDown />
            </summary>
            <div className="menu-links">
              <Links pages={rest} onFollow={close} />
            </div>
          </details>
        )}
      </div>
    </nav>
  );
}
