import { SunMoon } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../kit/dialog.tsx";
import { recall, remember } from "../kit/stored.ts";

const { dataset } = document.documentElement;

/** The address outranks the reader's choice, which outranks the device's. */
export function restoreTheme(): void {
  dataset.theme = new URLSearchParams(location.search).get("theme") ?? recall<string>("theme") ?? "auto";
}

export function ThemeButton(): ReactNode {
  function toggle(): void {
    const device = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    const next = (dataset.theme === "auto" ? device : dataset.theme) === "dark" ? "light" : "dark";
    dataset.theme = next === device ? "auto" : next;
    remember("theme", dataset.theme);
  }
  return <IconButton icon={SunMoon} label="Switch between light and dark" onClick={toggle} />;
}
