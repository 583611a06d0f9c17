import type { Summary } from "../../lib/help/summary.ts";

/** The tallest summary sets the height of all, so each keeps to the height of a histogram. */
const LINES = 3;
const SHOWN_CHARACTERS = 80;

/** Whether it has common values that are shown only in detail. */
export function hasMoreValues(summary: Summary): boolean {
  return (summary.common?.length ?? 0) > roomForValues(summary);
}

function roomForValues({ nullShare, distinct = 0, common = [] }: Summary): number {
  const room = nullShare > 0 ? LINES - 1 : LINES;
  return distinct > Math.min(room, common.length) ? room - 1 : room;
}

/** How the values of a column are spread. */
export function Spread({ summary, isDetailed }: { summary: Summary; isDetailed: boolean }) {
  const { histogram, common, distinct, nullShare } = summary;
  const values = common?.slice(0, isDetailed ? undefined : roomForValues(summary)) ?? [];
  return (
    <>
      {histogram && (
        <>
          <div
            className="histogram"
            role="img"
            aria-label={`Histogram with bars of ${histogram.bars.map((bar) => Math.round(100 * bar)).join(", ")}`}
          >
            {histogram.bars.map((bar, i) => (
              <i key={i} style={{ height: `${100 * bar}%` }} />
            ))}
          </div>
          <div className="pair ends">
            <span>{histogram.min}</span> <span>{histogram.max}</span>
          </div>
        </>
      )}
      {values.map(({ text, share }, i) => (
        <div key={i} className="pair share" style={{ backgroundSize: `${100 * share}% 100%` }}>
          <span>{text.slice(0, SHOWN_CHARACTERS) || '""'}</span> <span>{percent(share)}</span>
        </div>
      ))}
      {!histogram && !!distinct && distinct > values.length && (
        <div>{common ? `${distinct.toLocaleString("en")} different` : "All different"}</div>
      )}
      {nullShare > 0 && <div className="warning">{percent(nullShare)} null</div>}
    </>
  );
}

/** Rounding never turns a few into none, or most into all. */
function percent(share: number): string {
  const isExtreme = share < 0.01 || (share > 0.99 && share < 1);
  return `${(100 * share).toFixed(isExtreme ? 1 : 0)}%`;
}
