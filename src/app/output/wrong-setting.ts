import type { Settings } from "../../lib/settings.ts";
import { resolveOptions } from "../../lib/sham/options.ts";
import { Fault } from "../../lib/sham/syntax/diagnostics.ts";

/** The settings that are typed, and so can be mistyped. */
const TYPED = ["count", "now", "indent"] as const;

export interface WrongSetting {
  readonly name: (typeof TYPED)[number];
  readonly message: string;
}

/** The first setting that no schema could run with. */
export function wrongSetting(settings: Settings): WrongSetting | undefined {
  for (const name of TYPED) {
    try {
      resolveOptions({ seed: settings.seed, [name]: settings[name] });
    } catch (cause) {
      if (!(cause instanceof Fault)) throw cause;
      return { name, message: cause.message };
    }
  }
  return undefined;
}
