// Tells TypeScript from other text, without loading its parser.

const COMMENT = /\s*(?:\/\/.*|#!.*|\/\*[^]*?\*\/)/y;
const NAME = "[\\p{L}_$][\\p{L}\\d_$]*";
const STATEMENT = new RegExp(
  `\\s*(?:["']use \\w+["']|import[ {*]+(?![ ,;|])|(?:export|declare) +(?:[{*]|default |${NAME} +${NAME}|(?:type|global) *\\{|module ["'])|` +
    `(?:const |abstract |async )?(?:interface|type|enum|namespace|class|function|const|let|var) +${NAME}(?:\\s*[{<(=.]|: | extends | implements ))`,
  "uy",
);

/** By its first statement, since a YAML file or a table may quote code further down. */
export function isTypeScript(text: string): boolean {
  let start = 0;
  for (COMMENT.lastIndex = 0; COMMENT.test(text);) start = COMMENT.lastIndex;
  STATEMENT.lastIndex = start;
  if (!STATEMENT.test(text.replaceAll("\u00A0", " "))) return false;
  // A table's first cell may be "import date".
  return (
    !/^\s*import\b/.test(text.slice(start, STATEMENT.lastIndex)) ||
    /\b(?:from|import) *["']|\brequire\(/.test(text)
  );
}
