import { useStore } from "./state/store.ts";
import type { Workspace } from "./state/workspace.ts";

export function Banners({ workspace }: { workspace: Workspace }) {
  const alert = useStore(workspace, (state) => state.alert);
  const isSaveFailing = useStore(workspace, (state) => state.isSaveFailing);
  return (
    <>
      {alert && (
        <div className="banner" role="alert">
          {alert}
          <button className="button" onClick={() => workspace.update({ alert: undefined })}>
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
    </>
  );
}
