import type { GeneratorInfo } from "./generators/generator.ts";
import { defaultGenerators as registry } from "./generators/registry.ts";

export { loadLocale, type Locale } from "./generators/locales.ts";
export { importSchema, type ImportResult } from "./import/import-schema.ts";
export { check, generate, parse, type Schema } from "./schema.ts";
export { ShamError, type Diagnostic, type Fix, type Span } from "./syntax/diagnostics.ts";
export { formatSchema } from "./syntax/format.ts";
export { tokenize } from "./syntax/lexer.ts";

/** The built-in generators by name, each with its parameters, summary and example. */
export const defaultGenerators: ReadonlyMap<string, GeneratorInfo> = registry;

export type { Value } from "./data/convert.ts";
export type { Dialect, Format, FormatOptions } from "./formats/options.ts";
export type { CustomGenerator, ParseOptions } from "./generators/custom.ts";
export type { GeneratorInfo, Parameter } from "./generators/generator.ts";
export type { GenerateOptions, Progress, RenderOptions, RunOptions, Size } from "./options.ts";
export type { Random } from "./random/random.ts";
export type { Token, TokenType } from "./syntax/tokens.ts";
export type * from "./syntax/tree.ts";
