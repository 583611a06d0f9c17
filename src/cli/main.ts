#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { parseArguments, usage } from "./arguments.ts";
import { useCodeCaches } from "./code-cache.ts";
import { isTerminal, print } from "./destination.ts";
import { Failure, reasonOf, WRONG_USAGE } from "./failure.ts";
import { generate } from "./generate.ts";
import { readInput } from "./input.ts";
import { printable } from "./report.ts";

const UNTIL_STOPPED = new Promise<never>(() => {});

async function main(): Promise<number> {
  const { flags, schema } = parseArguments(process.argv.slice(2));
  if (flags.help) return print(usage());
  if (flags.version) return print(`${version()}\n`);
  if (flags.list) return print(await listGenerators());
  if (flags.serve) {
    const { serve } = await import("./serve.ts");
    print(`The playground is at ${await serve(flags.port)}\n`);
    return UNTIL_STOPPED;
  }
  if (flags.import !== undefined) {
    const { importFile } = await import("./import.ts");
    return importFile(flags.import, flags);
  }
  if ((schema ?? flags.file ?? flags.link) === undefined && isTerminal(0)) {
    process.stderr.write(usage());
    return WRONG_USAGE;
  }
  const input = await readInput(flags, schema);
  if (!flags.types) return generate(input, flags);
  const { printTypes } = await import("./types.ts");
  return printTypes(input, flags.output);
}

function version(): string {
  return JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version;
}

async function listGenerators(): Promise<string> {
  const { defaultGenerators } = await import("../lib/sham/registry/built-in.ts");
  const { signatureOf } = await import("../lib/sham/generators/signature.ts");
  return Array.from(
    defaultGenerators.values(),
    (generator) =>
      `${signatureOf(generator)}\n    ${generator.summary}\n    Example: ${generator.example}\n`,
  ).join("");
}

function reportFailure(cause: unknown): number {
  const status = cause instanceof Failure ? cause.status : 1;
  process.stderr.write(
    printable(`sham: ${reasonOf(cause)}\n${status === WRONG_USAGE ? "See sham --help.\n" : ""}`),
  );
  return status;
}

function exit(status: number): void {
  process.exitCode = status;
  // Tidying up would take a tenth of a short run. Only a message can still be on its way.
  if (process.stderr.writableLength === 0) process.exit();
}

useCodeCaches();
void main().catch(reportFailure).then(exit);
