import { type ReactNode, useCallback, useRef } from "react";
import { Fields } from "../../kit/form.tsx";

/** A value that has been emptied is null. */
type Changes<Values> = { [Name in keyof Values]?: NonNullable<Values[Name]> | null };

/**
 * For a form that edits something: only what has been changed since it opened is sent, so that nothing is drawn again
 * or overwritten by the way. The marker goes among the form's controls.
 */
export function useChanges<Values extends object>(
  read: (fields: Fields) => Values,
): [marker: ReactNode, changesIn: (fields: Fields) => Changes<Values>] {
  const [opened, reader] = [useRef<Values>(undefined), useRef(read)];
  reader.current = read;
  const remember = useCallback(
    (marker: HTMLInputElement | null): void => {
      if (marker?.form) opened.current = reader.current(new Fields(marker.form));
    },
    [opened, reader],
  );

  function changesIn(fields: Fields): Changes<Values> {
    const [before, after] = [opened.current ?? {}, read(fields)];
    const changes = Object.keys({ ...before, ...after }).flatMap((name) => {
      const [old, current] = [before, after].map((values) => Reflect.get(values, name) ?? null);
      return JSON.stringify(old) === JSON.stringify(current) ? [] : [[name, current]];
    });
    if (changes.length === 0) throw new Error("Nothing has been changed.");
    return Object.fromEntries(changes);
  }
  return [<input key="marker" type="hidden" ref={remember} />, changesIn];
}
