// A static server for the built playground.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

const SITE = fileURLToPath(new URL("../dist", import.meta.url));

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".otf": "font/otf",
  ".woff2": "font/woff2",
};

/**
 * The site by address. Only these are ever served.
 * @param {string} base
 */
function readSite(base) {
  const names = readdirSync(SITE, { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => statSync(join(SITE, name)).isFile());
  return new Map(files.map((name) => [base + name.replaceAll("\\", "/"), readFileSync(join(SITE, name))]));
}

/**
 * @param {{ host: string, port: number, base?: string }} where Port 0 takes any free one.
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serve({ host, port, base = "/" }) {
  const site = readSite(base);
  const server = createServer((request, response) => {
    const path = (request.url ?? "").replace(/\?.*/s, "").replace(/\/$/, "/index.html");
    const body = site.get(path);
    if (body === undefined) {
      response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
      return;
    }
    const packed = /\bbr\b/.test(String(request.headers["accept-encoding"])) && site.get(`${path}.br`);
    response.writeHead(200, {
      "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
      // The name of an asset changes with its content.
      "Cache-Control": path.includes("/assets/") ? "max-age=31536000, immutable" : "no-cache",
      Vary: "Accept-Encoding",
      ...(packed && { "Content-Encoding": "br" }),
    });
    response.end(packed || body);
  });
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, host, () => {
      const bound = /** @type {import("node:net").AddressInfo} */ (server.address());
      const url = `http://${host.includes(":") ? `[${host}]` : host}:${bound.port}${base}`;
      resolve({ url, close: () => server.close().closeAllConnections() });
    });
  });
}
