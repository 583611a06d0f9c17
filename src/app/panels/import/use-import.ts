import { useEffect, useState } from "react";
import type { ImportResult } from "../../../lib/index.ts";
import type { ImportRequest } from "../../../worker/import-files.ts";
import { TaskRunner } from "../../../worker/task-runner.ts";
import type { ResultOf } from "../../../worker/tasks.ts";

const TYPING_PAUSE_MS = 200;

function choicesOf({ name, names }: ImportResult): (string | undefined)[] {
  return name === undefined ? [undefined, ...names] : names;
}

export function useImport(request: ImportRequest) {
  const [runner] = useState(() => new TaskRunner());
  const [answer, setAnswer] = useState<{
    request: ImportRequest;
    /** `undefined` stands for the root. */
    choices: (string | undefined)[];
    result?: ResultOf<"import">;
    failure?: string;
  }>();
  const isEmpty = request.input === "";
  useEffect(() => () => runner.stop(), [runner]);
  useEffect(() => {
    if (isEmpty) return;
    const timer = setTimeout(async () => {
      try {
        const result = await runner.run("import", request);
        if (result)
          setAnswer((last) => ({
            request,
            result,
            choices: request.name !== undefined && last ? last.choices : choicesOf(result),
          }));
      } catch (cause) {
        // One of a file's schemas may fail, and another be picked.
        setAnswer((last) => ({
          request,
          failure: (cause as Error).message,
          choices:
            last?.request.input === request.input && last.request.main === request.main
              ? last.choices
              : [],
        }));
      }
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [runner, request, isEmpty]);
  const { result, failure, choices = [] } = (isEmpty ? undefined : answer) ?? {};
  return { result, failure, choices, isBusy: !isEmpty && answer?.request !== request };
}
