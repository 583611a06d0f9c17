import { useId, useState } from "react";
import { share } from "./clipboard.ts";
import { Select } from "./controls/fields.tsx";
import { IconButton } from "./controls/IconButton.tsx";
import { Downloader, isBusy } from "./download/downloader.ts";
import { Forecast } from "./download/Forecast.tsx";
import { Transfer } from "./download/Transfer.tsx";
import "./header.css";
import type { DialogName } from "./panels/dialogs.ts";
import type { Command } from "./shortcuts.ts";
import { applyUpdate, updates } from "./state/offline.ts";
import type { Previewer } from "./state/previewer.ts";
import { useStore } from "./state/store.ts";
import { chooseTheme, THEMES, themeStore } from "./state/theme.ts";
import { notify } from "./state/toast.ts";
import type { Workspace } from "./state/workspace.ts";

/** In the bar where there is room, and otherwise in the menu. */
const STARTS = [
  ["examples", "Examples"],
  ["import", "Import"],
  ["schemas", "My schemas"],
] as const;
const THEME_OPTIONS = THEMES.map(
  (theme) => [theme, theme[0]!.toUpperCase() + theme.slice(1)] as const,
);

interface Props {
  workspace: Workspace;
  previewer: Previewer;
  commands: Record<Command, () => void>;
  onNew: () => void;
  onDialog: (name: DialogName) => void;
}

export function Header({ workspace, previewer, commands, onNew, onDialog }: Props) {
  const menu = useId();
  const forecast = useId();
  const [downloader] = useState(() => new Downloader());
  const isDownloading = useStore(downloader, ({ stage }) => isBusy(stage));
  const theme = useStore(themeStore, (state) => state.theme);
  const hasUpdate = useStore(updates, ({ waiting }) => waiting !== undefined);
  const hasMistake = useStore(previewer, ({ isStale, errors }) => isStale && errors.length === 0);
  const item = (title: string, onClick: () => void, className?: string) => (
    <button key={title} {...{ className, onClick }} popoverTarget={menu} popoverTargetAction="hide">
      {title}
    </button>
  );
  const update = hasUpdate && !isDownloading;
  return (
    <header className="header">
      <img src="./icon.svg" alt="" width={22} height={22} />
      <h1>Sham</h1>
      <p className="tagline">Test data generator</p>
      <button className="button quiet" onClick={onNew}>
        New
      </button>
      {STARTS.map(([name, title]) => (
        <button key={name} className="button quiet wide-only" onClick={() => onDialog(name)}>
          {title}
        </button>
      ))}
      <span className="spacer" />
      {update && (
        <button className="button quiet wide-only" onClick={applyUpdate}>
          Reload to update
        </button>
      )}
      <Forecast id={forecast} workspace={workspace} previewer={previewer} />
      <button
        className="button primary"
        aria-describedby={forecast}
        disabled={hasMistake || isDownloading}
        onClick={() => downloader.start(workspace.state.draft)}
      >
        Download
      </button>
      <button className="button" onClick={() => share(workspace).then(notify)}>
        Share
      </button>
      <IconButton icon="menu" label="Menu" popoverTarget={menu} />
      <div className="menu" id={menu} popover="auto">
        {STARTS.map(([name, title]) => item(title, () => onDialog(name), "narrow-only"))}
        {item("Use in code", () => onDialog("code"))}
        {item("Open a .sham file", commands.openFile)}
        {item("Save as a .sham file", commands.saveFile)}
        {item("Keyboard shortcuts", () => onDialog("shortcuts"))}
        {update && item("Reload to update", applyUpdate, "narrow-only")}
        <Select label="Theme" options={THEME_OPTIONS} value={theme} onChange={chooseTheme} />
      </div>
      <Transfer downloader={downloader} />
    </header>
  );
}
