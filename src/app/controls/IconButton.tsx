import type { ComponentProps } from "react";

const PATHS = {
  close: "M4 4l8 8M12 4l-8 8",
  menu: "M2.5 4h11M2.5 8h11M2.5 12h11",
  refresh: "M13.5 8a5.5 5.5 0 1 1-2-4.2M12 1v3.3H8.7",
};

type Props = ComponentProps<"button"> & { icon: keyof typeof PATHS; label: string };

export function IconButton({ icon, label, ...rest }: Props) {
  return (
    <button className="button icon" aria-label={label} title={label} {...rest}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={PATHS[icon]} />
      </svg>
    </button>
  );
}
