import { useCallback, useEffect, useState, useSyncExternalStore } from "react";
import type { Settings } from "../lib/settings.ts";
import { copyOutput, share } from "./clipboard.ts";
import { DownloadButton } from "./download/DownloadButton.tsx";
import { MySchemas } from "./MySchemas.tsx";
import { Preview } from "./Preview.tsx";
import { SchemaPane } from "./SchemaPane.tsx";
import { SplitPanes } from "./SplitPanes.tsx";
import { FormatSettings, ValueSettings } from "./toolbars.tsx";
import { usePreview } from "./use-preview.ts";
import type { Workspace } from "./workspace.ts";

const TOAST_MS = 4000;

export function App({ workspace }: { workspace: Workspace }) {
  const { draft, opened, id, isSaveFailing, alert } = useSyncExternalStore(
    workspace.subscribe,
    workspace.getState,
  );
  const { source, settings } = draft;
  const { output, tables = [], errors, isStale } = usePreview(draft);
  const [toast, setToast] = useState<{ text: string }>();
  useEffect(() => {
    const timer = setTimeout(() => setToast(undefined), TOAST_MS);
    return () => clearTimeout(timer);
  }, [toast]);

  const announce = (message: Promise<string>) => void message.then((text) => setToast({ text }));
  const configure = useCallback(
    (changes: Partial<Settings>) => workspace.edit({ settings: { ...settings, ...changes } }),
    [workspace, settings],
  );

  return (
    <>
      <header className="header">
        <img src="./icon.svg" alt="" width={22} height={22} />
        <h1>Sham</h1>
        <p>Write the shape, get the data</p>
        <MySchemas workspace={workspace} currentId={id} />
        <button className="button" onClick={() => announce(share(draft))}>
          Share
        </button>
        <DownloadButton
          source={source}
          settings={settings}
          disabled={isStale && errors.length === 0}
        />
      </header>
      {alert && (
        <div className="banner" role="alert">
          {alert}
          <button className="button" onClick={() => workspace.dismissAlert()}>
            Dismiss
          </button>
        </div>
      )}
      {isSaveFailing && (
        <div className="banner" role="alert">
          Sham cannot save your work: this browser’s storage is blocked or full. Use Share to keep
          it as a link.
        </div>
      )}
      <SplitPanes
        left={
          <>
            <div className="toolbar">
              <ValueSettings settings={settings} onChange={configure} />
            </div>
            <SchemaPane workspace={workspace} opened={opened} runErrors={errors} />
          </>
        }
        right={
          <>
            <div className="toolbar">
              <FormatSettings settings={settings} tables={tables} onChange={configure} />
              <button
                className="button last"
                disabled={isStale}
                onClick={() => announce(copyOutput(draft))}
              >
                Copy
              </button>
            </div>
            <Preview output={output} isStale={isStale} />
          </>
        }
      />
      <div className="toast" role="status">
        {toast && <p>{toast.text}</p>}
      </div>
    </>
  );
}
