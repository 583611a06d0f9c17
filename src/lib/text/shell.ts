// Options as they are typed after `sham`, in sh, bash and zsh.

/** `noCreate` is `--no-create`. */
export function flagName(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

export function spellFlags(options: readonly (readonly [string, unknown])[]): string {
  const flags = options.map(([name, value]) => {
    const text = name === "delimiter" && value === "\t" ? "\\t" : String(value);
    return value === true ? flagName(name) : `${flagName(name)}=${quoteForShell(text)}`;
  });
  return flags.join(" ");
}

function quoteForShell(text: string): string {
  return /^[\w.:+,/-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
