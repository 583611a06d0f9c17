import type { ComponentProps } from "react";

const PATHS = {
  close: "M4 4l8 8M12 4l-8 8",
  copy: "M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3",
  format: "M2 3h12M6 6.3h8M6 9.7h8M2 13h12",
  menu: "M2.5 4h11M2.5 8h11M2.5 12h11",
  options: "M2 4.5h12M2 11.5h12M10.5 2.3v4.4M5.5 9.3v4.4",
  reference:
    "M8 4C6.5 2.7 4.5 2.5 1.5 2.7v9.6c3-.2 5 0 6.5 1.3 1.5-1.3 3.5-1.5 6.5-1.3V2.7c-3-.2-5 0-6.5 1.3v9.5",
  refresh: "M13.5 8a5.5 5.5 0 1 1-2-4.2M12 1v3.3H8.7",
  versions: "M8 1.8a6.2 6.2 0 1 0 0 12.4A6.2 6.2 0 0 0 8 1.8M8 4.8V8l2.3 1.5",
};

type Props = ComponentProps<"button"> & {
  icon: keyof typeof PATHS;
  label: string;
  /** Shows the label in place of the icon. */
  isSpelled?: boolean;
};

export function IconButton({ icon, label, isSpelled, ...rest }: Props) {
  if (isSpelled)
    return (
      <button className="button" {...rest}>
        {label}
      </button>
    );
  return (
    <button className="button icon" aria-label={label} title={label} {...rest}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={PATHS[icon]} />
      </svg>
    </button>
  );
}
