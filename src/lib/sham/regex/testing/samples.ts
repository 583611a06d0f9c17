import { sampleText } from "../../data/bytes.ts";
import { Random } from "../../random/random.ts";
import { Fault } from "../../syntax/diagnostics.ts";
import { compilePattern } from "../pattern.ts";

export function samples(pattern, count = 400, flags = "") {
  const compiled = compilePattern(pattern, flags);
  const random = new Random().start(1, 2);
  return Array.from({ length: count }, () =>
    "source" in compiled ? sampleText(compiled.source, random) : compiled.sample(random),
  );
}

/** The text that a refused pattern's error marks, and its message. */
export function refusal(pattern) {
  try {
    compilePattern(pattern, "");
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return { marked: pattern.slice(error.span.from, error.span.to), message: error.message };
  }
}
