import { type LucideIcon, X } from "lucide-react";
import { type ReactNode, useEffect, useId, useState } from "react";
import { createPortal } from "react-dom";
import { Boundary } from "./boundary.tsx";
import { Form, type FormProps } from "./form.tsx";

interface DialogProps {
  title: string;
  onClose(): void;
  children: ReactNode;
}

/** The browser would put the focus on the button that closes it. */
function open(dialog: HTMLDialogElement | null): void {
  if (!dialog || dialog.open) return;
  dialog.showModal();
  dialog.querySelector<HTMLElement>("input, select, textarea")?.focus();
}

export function Dialog({ title, onClose, children }: DialogProps): ReactNode {
  const id = useId();
  const [opener] = useState(document.activeElement as HTMLElement | null);
  // The browser gives the focus back when a dialog is closed, but not when it is taken away.
  useEffect(() => () => opener?.focus({ preventScroll: true }), [opener]);
  return createPortal(
    <dialog
      ref={open}
      aria-labelledby={id}
      onClose={({ target, currentTarget }) => target === currentTarget && onClose()}
    >
      <div className="heading">
        <h2 id={id}>{title}</h2>
        <IconButton icon={X} label="Close" onClick={(button) => button.closest("dialog")?.close()} />
      </div>
      <Boundary>{children}</Boundary>
    </dialog>,
    document.body,
  );
}

interface IconButtonProps {
  icon: LucideIcon;
  label: string;
  onClick(button: HTMLButtonElement): void;
}

export function IconButton({ icon: Icon, label, onClick }: IconButtonProps): ReactNode {
  return (
    <button
      type="button"
      className="button icon"
      aria-label={label}
      title={label}
      onClick={({ currentTarget }) => onClick(currentTarget)}
    >
      <Icon />
    </button>
  );
}

interface FormButtonProps extends FormProps {
  title: string;
  icon?: LucideIcon;
  /** The button's text. Without it the button is only its icon, and is named by the title. */
  label?: string;
}

/** A button that opens a form in a dialog. With no controls in it, the form is a confirmation. */
export function FormButton({ title, icon: Icon, label, onDone, ...form }: FormButtonProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      {Icon && !label ? (
        <IconButton icon={Icon} label={title} onClick={() => setOpen(true)} />
      ) : (
        <button type="button" className="button" onClick={() => setOpen(true)}>
          {Icon && <Icon />}
          {label}
        </button>
      )}
      {isOpen && (
        <Dialog title={title} onClose={close}>
          <Form
            {...form}
            onDone={() => {
              close();
              onDone?.();
            }}
          />
        </Dialog>
      )}
    </>
  );
}
