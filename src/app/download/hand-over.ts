/** A page cannot see when the browser has finished copying a file, so it allows it this long. */
export const HANDOVER_MS = 10 * 60_000;
/** File systems take 255 bytes, and a character is four at most. */
const MOST_CHARACTERS = 60;

/** Gives a file to the browser's downloads. */
export function handOver(file: Blob, fileName: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), HANDOVER_MS);
}

/** A schema's name, which may come from a stranger's link, as a name that any system takes. */
export function fileNameFor(name: string, extension: string, fallback = "data"): string {
  const plain = name.replace(/[\s\\/:*?"<>|\p{Cc}\p{Cs}\p{Bidi_Control}]+/gu, " ").trim();
  const ending = `.${extension}`;
  const stem = plain.toLowerCase().endsWith(ending) ? plain.slice(0, -ending.length) : plain;
  const short = [...stem].slice(0, MOST_CHARACTERS).join("");
  return (short.replace(/^[. ]+|[. ]+$/g, "") || fallback) + ending;
}
