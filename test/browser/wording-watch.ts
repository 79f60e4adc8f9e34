import type { BrowserContext } from "playwright-core";
import { API_WORDING } from "../support/api-wording.ts";

const REPORT = "The page showed ";

/** Runs in the page. A command to type at the server is marked as code, and what is in a text box is the user's own. */
const WATCH = `(patterns, report) => {
  const rules = Object.entries(patterns).map(([name, source]) => [name, new RegExp(source)]);
  const attributeFilter = ["aria-label", "title", "placeholder", "alt"];
  const seen = new Set();
  const check = (text) => {
    if (!text || seen.has(text)) return;
    seen.add(text);
    const broken = rules.find(([, pattern]) => pattern.test(text));
    if (broken) console.warn(report + broken[0] + ": " + text);
  };
  const visit = (node) => {
    if (node.nodeType === Node.TEXT_NODE) {
      if (!node.parentElement?.closest("code, textarea, script, style")) check(node.data);
    } else if (node.nodeType === Node.ELEMENT_NODE) {
      for (const name of attributeFilter) check(node.getAttribute(name));
      node.childNodes.forEach(visit);
    }
  };
  new MutationObserver((changes) => {
    for (const { type, target, addedNodes } of changes) (type === "childList" ? addedNodes : [target]).forEach(visit);
  }).observe(document, { subtree: true, childList: true, characterData: true, attributeFilter });
}`;

/** Adds a fault for any API wording that one of the pages holds, however briefly. */
export async function watchWording(context: BrowserContext, faults: string[]): Promise<void> {
  const patterns = Object.fromEntries(Object.entries(API_WORDING).map(([name, { source }]) => [name, source]));
  context.on("console", (line) => line.text().startsWith(REPORT) && faults.push(line.text()));
  await context.addInitScript(
    `if (location.pathname.startsWith("/ui")) (${WATCH})(${JSON.stringify(patterns)}, ${JSON.stringify(REPORT)})`,
  );
}
