import { preview } from "vite";
import { encodeLink } from "../src/lib/permalink/codec.ts";
import { DEFAULT_SETTINGS, type Settings } from "../src/lib/settings.ts";

/** Serves the built site on a free loopback port. */
export async function serveSite(outDir = "dist/site") {
  const server = await preview({
    logLevel: "silent",
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0 },
  });
  return { url: server.resolvedUrls!.local[0]!, close: () => server.close() };
}

/** A link to add to the site's address. */
export function linkTo(source: string, settings: Partial<Settings> = {}): string {
  return `#${encodeLink({ source, settings: { ...DEFAULT_SETTINGS, ...settings } })}`;
}
