import { BINARY_WRITERS } from "./sham/formats/binary-writers.ts";
import { addWriters } from "./sham/formats/create.ts";
import type { GeneratorInfo } from "./sham/generators/generator.ts";
import { defaultGenerators as registry } from "./sham/registry/built-in.ts";

// `render` cannot wait for a writer to load.
addWriters(BINARY_WRITERS);

export { loadLocale, type Locale } from "./sham/generators/locales.ts";
export { importSchema, type ImportOptions, type ImportResult } from "./import/import-schema.ts";
export { check, generate, parse, type Schema } from "./sham/schema.ts";
export { ShamError, type Diagnostic, type Fix, type Span } from "./sham/syntax/diagnostics.ts";
export { formatSchema } from "./sham/syntax/format.ts";
export { tokenize } from "./sham/syntax/lexer.ts";

/** The built-in generators by name, each with its parameters, summary and example. */
export const defaultGenerators: ReadonlyMap<string, GeneratorInfo> = registry;

export type { Value } from "./sham/data/convert.ts";
export type { Dialect, Format, FormatOptions } from "./sham/formats/options.ts";
export type { CustomGenerator, ParseOptions } from "./sham/registry/custom.ts";
export type { GeneratorInfo, Parameter } from "./sham/generators/generator.ts";
export type { GenerateOptions, Progress, RenderOptions, RunOptions, Size } from "./sham/options.ts";
export type { Random } from "./sham/random/random.ts";
export type { Token, TokenType } from "./sham/syntax/tokens.ts";
export type * from "./sham/syntax/tree.ts";
