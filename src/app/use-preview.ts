import { useEffect, useLayoutEffect, useState } from "react";
import { flushSync } from "react-dom";
import type { Link } from "../lib/permalink/codec.ts";
import { PreviewClient } from "../worker/preview/client.ts";
import type { Outcome } from "../worker/preview/job.ts";

const BUDGET = { characters: 40_000, milliseconds: 500 };

/** The newest outcome, with the last good output and tables where it has none. */
export function usePreview({ source, settings }: Link): Outcome & { isStale: boolean } {
  const [client] = useState(() => new PreviewClient());
  const [preview, setPreview] = useState<Outcome & { isStale: boolean }>({
    errors: [],
    isStale: false,
  });
  useEffect(() => () => client.destroy(), [client]);
  // A layout effect, so that the worker starts before the keystroke is painted.
  useLayoutEffect(() => {
    client.run({ source, settings, budget: BUDGET }, ({ output, tables, errors }) =>
      flushSync(() =>
        setPreview((last) => ({
          output: output ?? last.output,
          tables: tables ?? last.tables,
          // The same empty list spares the editor an update.
          errors: errors.length + last.errors.length > 0 ? errors : last.errors,
          isStale: !output,
        })),
      ),
    );
  }, [client, source, settings]);
  return preview;
}
