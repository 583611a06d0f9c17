import { lazy, startTransition, Suspense, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { SchemaEditor } from "../editor/schema-editor.ts";
import { randomSeed } from "../lib/sham/options.ts";
import { Banners } from "./Banners.tsx";
import { SplitPanes } from "./controls/SplitPanes.tsx";
import { blank } from "./examples/starter.ts";
import { chooseSchemaFile, openSchemaFile, saveSchemaFile } from "./files.ts";
import { Header } from "./Header.tsx";
import { OutputPane } from "./output/OutputPane.tsx";
import { DIALOGS, type DialogName } from "./panels/dialogs.ts";
import { SchemaPane } from "./SchemaPane.tsx";
import { useShortcuts } from "./shortcuts.ts";
import type { Previewer } from "./state/previewer.ts";
import { useStore } from "./state/store.ts";
import { notify, toast } from "./state/toast.ts";
import type { Workspace } from "./state/workspace.ts";
import { watchDrops } from "./uploads.ts";

const Reference = lazy(() => import("./panels/Reference.tsx"));

export function App({ workspace, previewer }: { workspace: Workspace; previewer: Previewer }) {
  const editor = useRef<SchemaEditor>(null);
  const [hasReference, setHasReference] = useState(false);
  const [dialog, setDialog] = useState<{ name: DialogName; files?: File[] }>();
  const toastText = useStore(toast, ({ text }) => text);

  useEffect(
    () =>
      watchDrops((files) => {
        const schema = files.find(({ name }) => /\.sham$/i.test(name));
        startTransition(() => setDialog(schema ? undefined : { name: "import", files }));
        if (schema) void openSchemaFile(workspace, schema);
      }),
    [workspace],
  );

  function closeReference(): void {
    // A narrow screen shows the editor only once the panel has gone.
    flushSync(() => setHasReference(false));
    editor.current?.focus();
  }

  function startNew(): void {
    if (workspace.open(blank())) editor.current?.focus();
  }

  const commands = {
    format: () =>
      void editor.current
        ?.format()
        .catch(({ message }: Error) => notify(`Not formatted. ${message}`)),
    reseed: () => workspace.configure({ seed: randomSeed() }),
    reference: hasReference ? closeReference : () => startTransition(() => setHasReference(true)),
    openFile: () => chooseSchemaFile(workspace),
    saveFile: () => saveSchemaFile(workspace.state.draft),
  };
  useShortcuts(commands);

  const OpenDialog = dialog && DIALOGS[dialog.name];
  return (
    <>
      <Header
        workspace={workspace}
        previewer={previewer}
        commands={commands}
        onNew={startNew}
        onDialog={(name) => startTransition(() => setDialog({ name }))}
      />
      <Banners workspace={workspace} />
      <main className="workbench" data-reference={hasReference}>
        <SplitPanes
          left={
            <SchemaPane
              {...{ workspace, previewer, commands, hasReference }}
              editorRef={editor}
              onVersions={() => startTransition(() => setDialog({ name: "versions" }))}
              onImport={(file) =>
                startTransition(() => setDialog({ name: "import", files: [file] }))
              }
            />
          }
          right={
            <OutputPane workspace={workspace} previewer={previewer} onReseed={commands.reseed} />
          }
        />
        <Suspense>
          {hasReference && (
            <Reference workspace={workspace} editorRef={editor} onClose={closeReference} />
          )}
        </Suspense>
      </main>
      <Suspense>
        {OpenDialog && (
          <OpenDialog
            workspace={workspace}
            previewer={previewer}
            editorRef={editor}
            files={dialog.files}
            onClose={() => setDialog(undefined)}
          />
        )}
      </Suspense>
      <div className="toast" role="status">
        {toastText && <p>{toastText}</p>}
      </div>
    </>
  );
}
