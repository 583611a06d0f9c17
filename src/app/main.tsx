import { createRoot } from "react-dom/client";
import { App } from "./App.tsx";
import "./colors.css";
import "./controls.css";
import "./layout.css";
import { Workspace } from "./workspace.ts";

createRoot(document.getElementById("root")!).render(<App workspace={new Workspace()} />);
