// Code that gives the same bytes as the preview.

import { encodeLink, type Link } from "../../lib/permalink/codec.ts";
import { DEFAULT_SETTINGS, FORMAT_SETTINGS, type Settings } from "../../lib/settings.ts";
import { isBinary } from "../../lib/sham/formats/options.ts";
import { spellFlags } from "../../lib/text/shell.ts";

/** What a terminal, a clipboard or a source file would not pass on unchanged. */
const FRAGILE = /[^\P{Cc}\t\n]|[\p{Cs}\uFEFF\u2028\u2029]/gu;

/** For sh, bash and zsh. */
export function shellCommand(link: Link): string {
  const { source, settings } = link;
  const options = optionsOf(settings);
  const texts = [source, ...options.map(([, value]) => String(value))];
  if (texts.some((text) => text.search(FRAGILE) >= 0)) return linkCommand(link);
  // A here-document needs no escapes, and has no limit on its length.
  let end = "SHAM";
  while (source.includes(end)) end += "_";
  return `sham ${destination(settings)} ${spellFlags(options)} <<'${end}'\n${source.replace(/\n?$/, "\n")}${end}`;
}

/** Needs no quotes, so it works in any shell. */
export function linkCommand(link: Link): string {
  return `sham ${destination(link.settings)} --link ${encodeLink(link)}`;
}

function destination({ format }: Settings): string {
  return isBinary(format) ? `-o data.${format}` : "--wrap";
}

export function typeScript({ source, settings }: Link): string {
  const options = optionsOf(settings).map(([name, value]) => {
    const literal = JSON.stringify(value);
    return `  ${name}: ${name === "locale" ? `await loadLocale(${literal})` : literal},\n`;
  });
  const loading = /\binLocale\b/.test(source)
    ? "await Promise.all(schema.locales.map(loadLocale));\n"
    : "";
  const imports =
    loading || settings.locale !== DEFAULT_SETTINGS.locale ? "loadLocale, parse" : "parse";
  const [before, writing] = isBinary(settings.format)
    ? [
        'import { writeFile } from "node:fs/promises";\n',
        `await writeFile("data.${settings.format}", chunks);`,
      ]
    : ["", "for (const chunk of chunks) process.stdout.write(chunk);"];
  return `${before}import { ${imports} } from "sham-playground";

const schema = parse(${templateLiteral(source)});
${loading}
const chunks = schema.render({
${options.join("")}});
${writing}
`;
}

/** The settings that matter, where the command and the library would assume something else. */
function optionsOf(settings: Settings) {
  const assumed: Partial<Settings> = {
    ...DEFAULT_SETTINGS,
    pretty: false,
    seed: undefined,
    now: undefined,
  };
  const names = [
    "seed",
    "now",
    "locale",
    "count",
    "format",
    ...FORMAT_SETTINGS[settings.format],
  ] as const;
  return names
    .filter((name) => settings[name] !== assumed[name])
    .map((name) => [name, settings[name]] as const);
}

function templateLiteral(text: string): string {
  const escaped = (value: string) =>
    value.replace(FRAGILE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
  // A raw literal leaves regular expressions readable.
  const canBeRaw = !/`|\$\{|\\$/.test(text) && escaped(text) === text;
  if (canBeRaw && text.includes("\\")) return `String.raw\`${text}\``;
  return `\`${escaped(text.replace(/[\\`]|\$\{/g, "\\$&"))}\``;
}
