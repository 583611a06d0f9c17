import { useEffect, useState } from "react";
import type { OfferedProblem } from "../lib/help/pasted-lines.ts";
import type { Fix, Span } from "../lib/sham/syntax/diagnostics.ts";

const MOST_LISTED = 100;
/** Screen readers hear of a problem only once it has outlasted a pause in typing. */
const ANNOUNCE_MS = 1000;

interface Props {
  problems: readonly OfferedProblem[];
  onReveal: (span: Span) => void;
  onFix: (fixes: readonly Fix[]) => void;
}

export function Problems({ problems, onReveal, onFix }: Props) {
  const [first] = problems;
  const count = `${problems.length || "No"} ${problems.length === 1 ? "problem" : "problems"}`;
  const fixes = problems.flatMap(({ severity, fix }) => (severity === "error" && fix) || []);
  const place = first?.to ? `Line ${first.line}: ` : "";
  const news = first ? `${count}. ${place}${first.message}` : "The schema is fine.";
  const [announced, setAnnounced] = useState(news);
  useEffect(() => {
    const timer = setTimeout(() => setAnnounced(news), ANNOUNCE_MS);
    return () => clearTimeout(timer);
  }, [news]);

  return (
    <>
      {first && (
        <ul className="problems" aria-label="Problems">
          {problems.slice(0, MOST_LISTED).map(({ fix, otherFix, ...problem }, i) => (
            <li key={i}>
              <button className="problem" onClick={() => onReveal(problem)}>
                <b className={problem.severity}>{problem.severity}</b>{" "}
                <span>{problem.message}</span>{" "}
                {problem.to > 0 && (
                  <small>
                    {problem.line}:{problem.column}
                  </small>
                )}
              </button>
              {fix && (
                <div className="actions">
                  {[fix, otherFix].map(
                    (one) =>
                      one && (
                        <button key={one.title} className="button" onClick={() => onFix([one])}>
                          {one.title}
                        </button>
                      ),
                  )}
                </div>
              )}
            </li>
          ))}
        </ul>
      )}
      <div className="notes">
        {count}
        {fixes.length > 1 && (
          <button onClick={() => onFix(fixes)}>Apply {fixes.length} fixes</button>
        )}
      </div>
      <div className="unseen" role="status">
        {announced}
      </div>
    </>
  );
}
