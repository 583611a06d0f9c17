import { useEffect, useLayoutEffect, useRef, useState } from "react";
import { createSchemaEditor, type SchemaEditor } from "../editor/schema-editor.ts";
import type { Link } from "../lib/permalink/codec.ts";
import type { Diagnostic } from "../lib/sham/syntax/diagnostics.ts";
import type { Workspace } from "./workspace.ts";

const MOST_LISTED = 100;

interface Props {
  workspace: Workspace;
  opened: Link;
  runErrors: readonly Diagnostic[];
}

export function SchemaPane({ workspace, opened, runErrors }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<SchemaEditor>(null);
  const [checked, setChecked] = useState<readonly Diagnostic[]>([]);

  useLayoutEffect(() => {
    const created = createSchemaEditor({
      parent: parent.current!,
      source: "",
      onChange: (source) => workspace.edit({ source }),
      onDiagnostics: setChecked,
    });
    editor.current = created;
    return () => created.destroy();
  }, [workspace]);
  useLayoutEffect(() => editor.current?.open(opened.source), [opened]);
  useEffect(() => editor.current?.showRunErrors(runErrors), [runErrors]);

  const problems = [...runErrors, ...checked];
  return (
    <>
      <div className="editor" ref={parent} />
      {problems.length > 0 && (
        <ul className="problems" aria-label="Problems">
          {problems.slice(0, MOST_LISTED).map((problem, i) => (
            <li key={i}>
              <button onClick={() => editor.current?.reveal(problem)}>
                <b className={problem.severity}>{problem.severity}</b>{" "}
                <span>{problem.message}</span>{" "}
                {problem.to > 0 && (
                  <small>
                    {problem.line}:{problem.column}
                  </small>
                )}
              </button>
            </li>
          ))}
        </ul>
      )}
      <div className="notes" role="status">
        {problems.length || "No"} {problems.length === 1 ? "problem" : "problems"}
      </div>
    </>
  );
}
