import { useState, type CSSProperties, type ReactNode } from "react";

const LEAST = 20;
const MOST = 80;
const KEY_STEPS: Record<string, number> = { ArrowLeft: -2, ArrowRight: 2, Home: -100, End: 100 };

export function SplitPanes({ left, right }: { left: ReactNode; right: ReactNode }) {
  const [percent, setPercent] = useState(50);
  const resize = (to: number) => setPercent(Math.min(Math.max(to, LEAST), MOST));
  return (
    <div className="panes" style={{ "--split": `${percent}%` } as CSSProperties}>
      {left}
      <div
        className="divider"
        role="separator"
        aria-label="Resize panes"
        aria-orientation="vertical"
        aria-valuenow={Math.round(percent)}
        aria-valuemin={LEAST}
        aria-valuemax={MOST}
        tabIndex={0}
        onKeyDown={({ key }) => resize(percent + (KEY_STEPS[key] ?? 0))}
        onPointerDown={(event) => {
          event.preventDefault();
          event.currentTarget.setPointerCapture(event.pointerId);
        }}
        onPointerMove={({ currentTarget, pointerId, clientX }) => {
          if (currentTarget.hasPointerCapture(pointerId))
            resize((100 * clientX) / currentTarget.parentElement!.clientWidth);
        }}
      />
      {right}
    </div>
  );
}
