import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from "react";
import { SchemaEditor } from "../editor/schema-editor.ts";
import type { OfferedProblem } from "../lib/help/pasted-lines.ts";
import { IconButton } from "./controls/IconButton.tsx";
import { useIsNarrow } from "./controls/use-is-narrow.ts";
import { Problems } from "./Problems.tsx";
import { SHORTCUTS, showKeys, type Command } from "./shortcuts.ts";
import { followWorkspace } from "./state/editing.ts";
import type { Previewer } from "./state/previewer.ts";
import { useStore } from "./state/store.ts";
import type { Workspace } from "./state/workspace.ts";

/** In pixels. Up to this width the buttons are icons, which leaves room for the name. */
const NARROW = 440;

interface Props {
  workspace: Workspace;
  previewer: Previewer;
  commands: Record<Command, () => void>;
  hasReference: boolean;
  onImport: (file: File) => void;
  onVersions: () => void;
  editorRef: RefObject<SchemaEditor | null>;
}

export function SchemaPane({
  workspace,
  previewer,
  commands,
  hasReference,
  onImport,
  onVersions,
  editorRef,
}: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const isNarrow = useIsNarrow(parent, NARROW);
  const [problems, setProblems] = useState<readonly OfferedProblem[]>([]);
  const name = useStore(workspace, ({ draft }) => draft.name);
  const isSample = useStore(previewer, (state) => state.isSample);

  useLayoutEffect(() => {
    const editor = new SchemaEditor({
      parent: parent.current!,
      getSettings: () => workspace.state.draft.settings,
      onChange: (source, removed) => workspace.edit({ source }, removed),
      onCursor: (position) => previewer.follow(position),
      onProblems: setProblems,
    });
    editorRef.current = editor;
    const stopFollowing = followWorkspace(workspace, editor);
    return () => {
      stopFollowing();
      editor.destroy();
    };
  }, [workspace, previewer, editorRef]);
  useEffect(() => {
    const show = () => editorRef.current?.showRunErrors(previewer.state);
    show();
    return previewer.subscribe(show);
  }, [previewer, editorRef]);

  const hint = (command: Command) =>
    `${SHORTCUTS[command].does} (${showKeys(SHORTCUTS[command].keys)})`;
  return (
    <div className="pane schema">
      <div className="toolbar">
        <h2>Schema</h2>
        <input
          className="name"
          aria-label="Schema name"
          placeholder="Untitled"
          value={name}
          onChange={({ target }) => workspace.edit({ name: target.value })}
        />
        <span className="actions">
          <IconButton
            icon="versions"
            label="Versions"
            isSpelled={!isNarrow}
            title="Earlier states of this schema"
            onClick={onVersions}
          />
          <IconButton
            icon="format"
            label="Format"
            isSpelled={!isNarrow}
            title={hint("format")}
            onClick={commands.format}
          />
          <IconButton
            icon="reference"
            label="Reference"
            isSpelled={!isNarrow}
            title={hint("reference")}
            aria-expanded={hasReference}
            onClick={commands.reference}
          />
        </span>
      </div>
      <div className="editor" ref={parent} />
      {isSample && (
        <div className="offer">
          Plain JSON gives only itself.
          <button
            className="button"
            onClick={() => onImport(new File([workspace.state.draft.source], name || "Sample"))}
          >
            Make more like it
          </button>
        </div>
      )}
      <Problems
        problems={problems}
        onReveal={(span) => editorRef.current?.reveal(span)}
        onFix={(fixes) => editorRef.current?.fix(fixes)}
      />
    </div>
  );
}
