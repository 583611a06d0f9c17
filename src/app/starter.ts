import type { Link } from "../lib/permalink/codec.ts";
import { DEFAULT_SETTINGS } from "../lib/settings.ts";
import { defaultNow } from "../lib/sham/options.ts";

const FRIENDS = String.raw`{
    "name": name,
    "friends": [(1,5),
        {
            "name": name,
            "age": (20,30),
            "phone": /\(\d{3}\) \d{3}-\d{4}/,
            "job": /programmer|accountant|lawyer/
        }
    ]
}
`;

/** What a new schema starts as. */
export function starter(): Link {
  return { source: FRIENDS, settings: { ...DEFAULT_SETTINGS, seed: "4", now: defaultNow(false) } };
}
