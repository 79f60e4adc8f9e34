import { Minus, Plus } from "lucide-react";
import { type ReactNode, useId } from "react";
import { NUMBER } from "./fields.tsx";

interface StepperProps {
  label: string;
  /** Text, since a number that is half typed is not yet one. */
  value: string;
  min?: number;
  max?: number;
  step?: "any";
  onChange(value: string): void;
}

/** A count for thumbs as well as keys. The buttons are left out of the tab order: the arrow keys do the same. */
export function Stepper({ label, value, min, max, step, onChange }: StepperProps): ReactNode {
  const id = useId();
  const add = (by: number): void =>
    onChange(String(Math.min(max ?? Infinity, Math.max(min ?? -Infinity, Number(value) + by))));
  return (
    <div className="stepper">
      <label htmlFor={id}>{label}</label>
      <button type="button" className="button" tabIndex={-1} aria-label={`One less: ${label}`} onClick={() => add(-1)}>
        <Minus />
      </button>
      <input
        {...NUMBER}
        {...{ id, value, min, max, step }}
        placeholder="0"
        onChange={({ target }) => onChange(target.value)}
      />
      <button type="button" className="button" tabIndex={-1} aria-label={`One more: ${label}`} onClick={() => add(1)}>
        <Plus />
      </button>
    </div>
  );
}
