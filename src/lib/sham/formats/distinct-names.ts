export interface NameRules {
  /** Makes a valid name that ends in the suffix. */
  readonly fit?: (name: string, suffix: string) => string;
  /** Names collide where this gives the same for both. */
  readonly identity?: (name: string) => string;
  readonly reserved?: readonly string[];
}

/** Gives `_2`, `_3`… to each name that collides with an earlier one. No other name changes for it. */
export function distinctNames(names: readonly string[], rules: NameRules = {}): string[] {
  const { fit = (name, suffix) => name + suffix, identity = (name) => name, reserved = [] } = rules;
  const taken = new Set(reserved.map(identity));
  const claim = (name: string) => {
    if (taken.has(identity(name))) return undefined;
    taken.add(identity(name));
    return name;
  };
  const lastNumbers = new Map<string, number>();
  const numbered = (name: string) => {
    const base = identity(fit(name, ""));
    for (let number = (lastNumbers.get(base) ?? 1) + 1; ; number++) {
      const free = claim(fit(name, `_${number}`));
      if (free === undefined) continue;
      lastNumbers.set(base, number);
      return free;
    }
  };
  return names.map((name) => claim(fit(name, ""))).map((name, i) => name ?? numbered(names[i]!));
}

/** A name as UTF-8 will hold it: a lone surrogate becomes U+FFFD. */
export function wellFormed(name: string): string {
  return name.replace(/[\uD800-\uDFFF]/gu, "\uFFFD");
}
