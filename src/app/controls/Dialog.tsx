import { useLayoutEffect, useRef, type ReactNode } from "react";
import { IconButton } from "./IconButton.tsx";

interface Props {
  title: string;
  onClose: () => void;
  children: ReactNode;
  footer?: ReactNode;
  isWide?: boolean;
}

/** A modal that is open for as long as it is rendered. */
export function Dialog({ title, onClose, children, footer, isWide }: Props) {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current!;
    dialog.showModal();
    dialog.querySelector<HTMLElement>("[data-autofocus]")?.focus();
    // Closing, unlike removing, gives the focus back.
    return () => dialog.close();
  }, []);
  return (
    <dialog
      className={isWide ? "dialog wide" : "dialog"}
      ref={element}
      aria-label={title}
      onClose={onClose}
    >
      <div className="heading">
        <h2>{title}</h2>
        <IconButton icon="close" label="Close" onClick={onClose} />
      </div>
      <div className="body">{children}</div>
      {footer && <div className="footer">{footer}</div>}
    </dialog>
  );
}
