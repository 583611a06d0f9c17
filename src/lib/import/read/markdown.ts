/**
 * The first fenced block of a Markdown text, as chats and READMEs give samples. Blanks stand for
 * what comes before it, so that places in it are those in the whole text.
 */
export function fencedBlock(text: string): string | undefined {
  const opening = text.search(/(?<=^\uFEFF?)```/m);
  if (opening < 0) return undefined;
  const before = text.slice(0, opening);
  // After an open quote, the fence is inside a table's cell.
  if (before.split('"').length % 2 === 0) return undefined;
  const rest = text.slice(opening);
  const from = rest.search(/[\r\n]|$/);
  const length = rest.slice(from).search(/^```/m);
  if (length < 0) return undefined;
  return text.slice(0, opening + from).replace(/[^\r\n]/g, " ") + rest.slice(from, from + length);
}
