// Files to import, chosen or dropped. One from a folder gets its path there as its name.

const IMPORTABLE =
  ".json,.jsonc,.geojson,.ndjson,.jsonl,.csv,.tsv,.xlsx,.xlsm,.txt,.log,.xml,.yaml,.yml,.ts,.tsx,.mts,.cts,.sql,.ddl";
const EXTENSIONS = IMPORTABLE.split(",");
const SKIPPED = /(?:^|\/)(?:\.|node_modules(?:\/|$))/;

type OnChosen = (files: File[]) => void;

const isWanted = (path: string) =>
  !SKIPPED.test(path) && EXTENSIONS.some((extension) => path.toLowerCase().endsWith(extension));

/** Migrations are numbered, and 10 comes after 9. */
const inOrder = (files: File[]) =>
  files.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));

export function openChooser(
  settings: { accept?: string; multiple?: boolean; webkitdirectory?: boolean },
  onChosen: OnChosen,
): void {
  const input = Object.assign(document.createElement("input"), { type: "file" }, settings);
  input.onchange = () => input.files?.length && onChosen([...input.files]);
  input.click();
}

export function chooseFiles(onChosen: OnChosen): void {
  openChooser({ accept: IMPORTABLE, multiple: true }, (files) => onChosen(inOrder(files)));
}

export function chooseFolder(onChosen: OnChosen): void {
  openChooser({ webkitdirectory: true }, (files) => {
    const named = files.map(
      (file) => new File([file], file.webkitRelativePath.replace(/^[^/]*\//, "")),
    );
    onChosen(inOrder(named.filter(({ name }) => isWanted(name))));
  });
}

/** Calls back for what is dropped anywhere on the page. Returns a function that ends that. */
export function watchDrops(onDropped: OnChosen): () => void {
  const ended = new AbortController();
  const handle = async (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    // Otherwise the editor would paste the file, or the browser leave the page for it.
    event.preventDefault();
    event.stopPropagation();
    if (event.type !== "drop") return;
    const { files, items } = event.dataTransfer;
    const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
    const hasFolder = entries.some(({ isDirectory }) => isDirectory);
    if (files.length > 0) onDropped(inOrder(hasFolder ? await filesIn(entries) : [...files]));
  };
  for (const type of ["dragover", "drop"] as const)
    addEventListener(type, handle, { capture: true, signal: ended.signal });
  return () => ended.abort();
}

async function filesIn(dropped: readonly FileSystemEntry[]): Promise<File[]> {
  const files: File[] = [];
  const entries = [...dropped];
  for (const entry of entries) {
    const path = entry.fullPath.slice(dropped.length === 1 ? dropped[0]!.fullPath.length + 1 : 1);
    if (entry.isFile && isWanted(path)) {
      const file = await new Promise<File>((...settle) =>
        (entry as FileSystemFileEntry).file(...settle),
      );
      files.push(new File([file], path));
    } else if (entry.isDirectory && !SKIPPED.test(path)) {
      const reader = (entry as FileSystemDirectoryEntry).createReader();
      const read = () =>
        new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
      // A folder is listed a hundred entries at a time.
      for (let some = await read(); some.length > 0; some = await read()) entries.push(...some);
    }
  }
  return files;
}
