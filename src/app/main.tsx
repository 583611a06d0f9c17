import { createRoot } from "react-dom/client";
import { App } from "./App.tsx";
import { CrashGuard } from "./CrashGuard.tsx";
import { workOffline } from "./state/offline.ts";
import { Previewer } from "./state/previewer.ts";
import { restoreTheme } from "./state/theme.ts";
import { Workspace } from "./state/workspace.ts";
import "./styles/colors.css";
import "./styles/controls.css";
import "./styles/dialog.css";
import "./styles/layout.css";

restoreTheme();
const workspace = new Workspace();
const previewer = new Previewer(workspace);
createRoot(document.getElementById("root")!).render(
  <CrashGuard workspace={workspace}>
    <App workspace={workspace} previewer={previewer} />
  </CrashGuard>,
);

// After the first preview, so that the two do not compete for the network.
const stopWaiting = previewer.subscribe(() => {
  stopWaiting();
  // Where service workers are not allowed, the page simply needs the network.
  if (import.meta.env.PROD) workOffline().catch(() => {});
});
