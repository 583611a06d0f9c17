import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { Failure, reasonOf } from "./failure.ts";

const SITE = fileURLToPath(new URL("../site", import.meta.url));
const HOST = "127.0.0.1";
const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".png": "image/png",
  ".webmanifest": "application/manifest+json",
  ".svg": "image/svg+xml",
};

/** Serves the packaged playground on loopback, and returns its address. */
export async function serve(port = 4173): Promise<string> {
  try {
    // A request only picks from this list, so no path leads out of the folder.
    const names = readdirSync(SITE, { recursive: true, encoding: "utf8" }).filter(
      (name) => extname(name) in TYPES,
    );
    const files = new Map(
      names.map((name) => [`/${name.replaceAll(sep, "/")}`, readFileSync(join(SITE, name))]),
    );
    const server = createServer((request, response) => {
      const path = request.url!.split("?")[0]!.replace(/^\/$/, "/index.html");
      const body = files.get(path);
      if (body)
        response
          .writeHead(200, { "Content-Type": TYPES[extname(path)], "Cache-Control": "no-cache" })
          .end(body);
      else response.writeHead(404).end("Not found");
    });
    await once(server.listen(port, HOST), "listening");
    return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  } catch (cause) {
    throw new Failure(`Cannot serve the playground on port ${port}: ${reasonOf(cause)}`);
  }
}
