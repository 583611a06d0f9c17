import { useRef, useState, type CSSProperties, type ReactNode } from "react";
import { useIsNarrow } from "./use-is-narrow.ts";

const LEAST = 15;
const MOST = 85;
/** In pixels. Up to this width one pane is above the other. */
const STACKED = 720;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -2,
  ArrowUp: -2,
  ArrowRight: 2,
  ArrowDown: 2,
  Home: -100,
  End: 100,
};

export function SplitPanes({ left, right }: { left: ReactNode; right: ReactNode }) {
  const panes = useRef<HTMLDivElement>(null);
  const isStacked = useIsNarrow(panes, STACKED);
  const [percent, setPercent] = useState(50);
  const resize = (to: number) => setPercent(Math.min(Math.max(to, LEAST), MOST));
  return (
    <div
      className={isStacked ? "panes stacked" : "panes"}
      ref={panes}
      style={{ "--split": `${percent}%` } as CSSProperties}
    >
      {left}
      <div
        className="divider"
        role="separator"
        aria-label="Resize panes"
        aria-orientation={isStacked ? "horizontal" : "vertical"}
        aria-valuenow={Math.round(percent)}
        aria-valuemin={LEAST}
        aria-valuemax={MOST}
        tabIndex={0}
        onKeyDown={({ key }) => resize(percent + (KEY_STEPS[key] ?? 0))}
        onPointerDown={(event) => {
          event.preventDefault();
          event.currentTarget.setPointerCapture(event.pointerId);
        }}
        onPointerMove={({ currentTarget, pointerId, clientX, clientY }) => {
          if (!currentTarget.hasPointerCapture(pointerId)) return;
          const { x, y, width, height } = panes.current!.getBoundingClientRect();
          resize(100 * (isStacked ? (clientY - y) / height : (clientX - x) / width));
        }}
      />
      {right}
    </div>
  );
}
