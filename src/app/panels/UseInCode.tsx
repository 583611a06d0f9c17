import { useEffect, useMemo, useState } from "react";
import { LinkError, type Link } from "../../lib/permalink/codec.ts";
import { TaskRunner } from "../../worker/task-runner.ts";
import { copy } from "../clipboard.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { Tabs } from "../controls/Tabs.tsx";
import type { DialogProps } from "./dialogs.ts";
import { linkCommand, shellCommand, typeScript } from "./snippets.ts";

const SHOWN_CHARACTERS = 20_000;

const KINDS = {
  shell: {
    title: "Command",
    write: shellCommand,
    about: "For sh, bash and zsh. -o FILE writes a file.",
  },
  link: {
    title: "One line",
    write: linkCommand,
    about: "For any shell, on Windows too. The schema is packed into the line.",
  },
  typeScript: {
    title: "TypeScript",
    write: typeScript,
    about: "For Node 20.19 or later. schema.generate() gives plain data instead.",
  },
};
type Kind = keyof typeof KINDS;
type Tab = Kind | "types";
const TABS = [
  ...Object.entries(KINDS).map(([kind, { title }]) => [kind as Tab, title] as const),
  ["types", "Types"] as const,
];

export default function UseInCode({ previewer, onClose }: DialogProps) {
  const [kind, setKind] = useState<Tab>("shell");
  const [message, setMessage] = useState("");
  const types = useDocumentType(kind === "types" ? previewer.shownRun.source : undefined);
  const code = useMemo(
    () => (kind === "types" ? types : write(kind, previewer.shownRun)),
    [previewer, kind, types],
  );

  const copyCode = async () =>
    setMessage((await copy(code)) ? "Copied" : "The browser refused. Select the text to copy it.");
  const footer = (
    <>
      <span role="status">{message}</span>
      <button className="button primary" disabled={code === ""} onClick={copyCode}>
        Copy code
      </button>
    </>
  );
  return (
    <Dialog title="Use in code" isWide onClose={onClose} footer={footer}>
      <Tabs
        label="Kind of code"
        tabs={TABS}
        value={kind}
        onChange={(to) => {
          setKind(to);
          setMessage("");
        }}
      />
      {kind === "types" ? (
        <p className="muted">
          The TypeScript type of one document, for <code>{"generate<Data>()"}</code> and{" "}
          <code>{"parse<Data>()"}</code>. The command prints it with <code>--types</code>.
        </p>
      ) : (
        <p className="muted">
          This gives exactly the playground’s output, with the <code>sham-playground</code> package
          installed. {KINDS[kind].about}
        </p>
      )}
      <pre className="code wrapped" role="tabpanel" aria-label="Code" tabIndex={0}>
        {code.length > SHOWN_CHARACTERS ? `${code.slice(0, SHOWN_CHARACTERS)}…` : code}
      </pre>
    </Dialog>
  );
}

/** Empty until a worker has compiled the schema. */
function useDocumentType(source: string | undefined): string {
  const [types, setTypes] = useState("");
  useEffect(() => {
    if (source === undefined) return;
    const runner = new TaskRunner();
    runner.run("documentType", source).then(
      (text) => text && setTypes(text),
      (cause: Error) => setTypes(`// ${cause.message}`),
    );
    return () => runner.stop();
  }, [source]);
  return types;
}

function write(kind: Kind, link: Link): string {
  try {
    return KINDS[kind].write(link);
  } catch (cause) {
    if (cause instanceof LinkError) return `# ${cause.message}`;
    throw cause;
  }
}
