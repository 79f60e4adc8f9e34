type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** `matches[2].teams` may be a control of that name, or else `teams`, or else `matches`. */
function namesFor(field: string): string[] {
  const keys = field.split(/\.|\[\d+\]/).filter(Boolean);
  return [field, ...keys.map((_, start) => keys.slice(start).join(".")), ...keys.toReversed()];
}

/** The control that supplied a field of a request: one of the same name, or whose `data-field` names it. */
export function controlFor(form: HTMLFormElement, field: string): Control | undefined {
  const controls = [...form.querySelectorAll<Control>("input:not([type=hidden]), select, textarea")];
  return namesFor(field)
    .map((name) => controls.find((control) => name !== "" && (control.dataset.field ?? control.name) === name))
    .find(Boolean);
}

/** One of several boxes or buttons goes by its group's name. */
export function labelOf(control: Control): string | undefined {
  const isGrouped = control.form?.elements.namedItem(control.name) instanceof RadioNodeList;
  const legend = isGrouped ? control.closest("fieldset")?.querySelector("legend") : undefined;
  return (legend ?? control.labels?.[0])?.textContent?.trim() || control.ariaLabel || undefined;
}

/** Marks a control as wrong, for the reason in the element with this id. Returns a function that takes the mark off. */
export function markInvalid(control: Control, reasonId: string): () => void {
  control.setAttribute("aria-invalid", "true");
  control.setAttribute("aria-errormessage", reasonId);
  control.closest("details")?.setAttribute("open", "");
  return () => {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-errormessage");
  };
}
