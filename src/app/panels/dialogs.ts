import { lazy, type ComponentType, type RefObject } from "react";
import type { SchemaEditor } from "../../editor/schema-editor.ts";
import type { Previewer } from "../state/previewer.ts";
import type { Workspace } from "../state/workspace.ts";

export interface DialogProps {
  workspace: Workspace;
  previewer: Previewer;
  editorRef: RefObject<SchemaEditor | null>;
  /** The files whose drop opened the dialog. */
  files?: readonly File[];
  onClose: () => void;
}

const load = (module: () => Promise<{ default: ComponentType<DialogProps> }>) => lazy(module);

/** Each loads when it is first opened. */
export const DIALOGS = {
  examples: load(() => import("./Examples.tsx")),
  import: load(() => import("./import/Import.tsx")),
  schemas: load(() => import("./MySchemas.tsx")),
  versions: load(() => import("./Versions.tsx")),
  code: load(() => import("./UseInCode.tsx")),
  shortcuts: load(() => import("./Shortcuts.tsx")),
};

export type DialogName = keyof typeof DIALOGS;
