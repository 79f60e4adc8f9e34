import { type ComponentProps, type ReactNode, useId } from "react";

interface Labelled {
  label: string;
  hint?: ReactNode;
}

export type Option = readonly [value: string, label: string];

type Control = (link: { id: string; "aria-describedby"?: string }) => ReactNode;

/** A wheel over a focused number would change it, unnoticed, while somebody scrolls. */
export const NUMBER = {
  type: "number",
  onWheel: ({ currentTarget }: { currentTarget: HTMLElement }): void => currentTarget.blur(),
  onFocus: ({ currentTarget }: { currentTarget: HTMLInputElement }): void => currentTarget.select(),
};

function Labelling({ label, hint, children }: Labelled & { children: Control }): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, "aria-describedby": hint ? `${id}-hint` : undefined })}
      {hint && (
        <p className="hint" id={`${id}-hint`}>
          {hint}
        </p>
      )}
    </div>
  );
}

function optionsOf(options: readonly Option[]): ReactNode {
  return options.map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
}

export function Field({ label, hint, ...input }: Labelled & ComponentProps<"input">): ReactNode {
  return <Labelling {...{ label, hint }}>{(link) => <input autoComplete="off" {...link} {...input} />}</Labelling>;
}

export function TextArea({ label, hint, ...area }: Labelled & ComponentProps<"textarea">): ReactNode {
  return <Labelling {...{ label, hint }}>{(link) => <textarea rows={4} {...link} {...area} />}</Labelling>;
}

type SelectProps = Labelled & { options: readonly Option[] } & ComponentProps<"select">;

export function Select({ label, hint, options, ...select }: SelectProps): ReactNode {
  return (
    <Labelling {...{ label, hint }}>
      {(link) => (
        <select {...link} {...select}>
          {optionsOf(options)}
        </select>
      )}
    </Labelling>
  );
}

export function Check({ label, ...input }: { label: string } & ComponentProps<"input">): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" {...input} />
      {label}
    </label>
  );
}

interface ChecksProps {
  label: string;
  name: string;
  options: readonly Option[];
  checked?: readonly string[];
}

export function Checks({ label, name, options, checked = [] }: ChecksProps): ReactNode {
  return (
    <fieldset>
      <legend>{label}</legend>
      <div className="checks">
        {options.map(([value, text]) => (
          <Check key={value} label={text} name={name} value={value} defaultChecked={checked.includes(value)} />
        ))}
      </div>
    </fieldset>
  );
}

interface PickerProps {
  label: string;
  value: string;
  options: readonly Option[];
  onChange(value: string): void;
}

/** A filter in a toolbar. With nothing to choose between, it is not shown. */
export function Picker({ label, value, options, onChange }: PickerProps): ReactNode {
  if (options.length < 2) return null;
  return (
    <select className="picker" aria-label={label} value={value} onChange={({ target }) => onChange(target.value)}>
      {optionsOf(options)}
    </select>
  );
}

/** The same for a few options, all on show. */
export function Tabs({ label, value, options, onChange }: PickerProps): ReactNode {
  if (options.length < 2) return null;
  return (
    <fieldset className="tabs" aria-label={label}>
      {options.map(([own, text]) => (
        <button key={own} type="button" aria-pressed={own === value} onClick={() => onChange(own)}>
          {text}
        </button>
      ))}
    </fieldset>
  );
}

export function Search({ label, value, onChange }: Omit<PickerProps, "options">): ReactNode {
  return (
    <input
      type="search"
      className="picker"
      aria-label={label}
      placeholder={label}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
