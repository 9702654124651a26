// The static server, on what `npm run build` wrote to dist/.

import { readdirSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { acceptedEncodings, outsideHosts, serve } from "../npm/server.js";

const site = await serve({ host: "127.0.0.1", port: 0 });
afterAll(site.close);
const engine = `assets/${readdirSync("dist/assets").find((name) => name.endsWith(".wasm"))}`;

/** fetch would undo the encoding. */
function ask(method: string, accepted: string) {
  return new Promise<{ status?: number; encoding?: string; body: Buffer }>((resolve, reject) => {
    const sent = request(
      site.url + engine,
      { method, headers: { "Accept-Encoding": accepted } },
      async (response) => {
        const chunks = [];
        for await (const chunk of response) chunks.push(chunk);
        resolve({
          status: response.statusCode,
          encoding: response.headers["content-encoding"],
          body: Buffer.concat(chunks),
        });
      },
    );
    sent.on("error", reject).end();
  });
}

test.each([
  ["gzip, deflate, br", ["br", "gzip"]],
  ["gzip, deflate", ["gzip"]],
  ["br;q=0, GZIP", ["gzip"]],
  ["br; q=0.2, gzip;q=0.8", ["gzip", "br"]],
  ["*, br;q=0.0", ["gzip"]],
  ["identity", []],
  ["", []],
])("the header %j allows %j", (header, allowed) => {
  expect(acceptedEncodings(header).map(([name]) => name)).toEqual(allowed);
});

test("each encoding holds the same file", async () => {
  const [brotli, gzip, plain] = await Promise.all([
    ask("GET", "br"),
    ask("GET", "gzip"),
    ask("GET", "br;q=0"),
  ]);
  expect([brotli.encoding, gzip.encoding, plain.encoding]).toEqual(["br", "gzip", undefined]);
  for (const body of [brotliDecompressSync(brotli.body), gunzipSync(gzip.body), plain.body]) {
    expect(body.equals(readFileSync(`dist/${engine}`))).toBe(true);
  }
});

test("only GET and HEAD are served", async () => {
  expect(await ask("HEAD", "gzip")).toEqual({ status: 200, encoding: "gzip", body: Buffer.alloc(0) });
  for (const method of ["POST", "PUT", "DELETE"]) expect((await ask(method, "")).status).toBe(405);
});

test("the room's address comes before a container's, and loopback is none", () => {
  const at = (address: string, internal = false) => [
    { address, internal, family: "IPv4" as const, netmask: "", mac: "", cidr: null },
  ];
  const interfaces = { lo: at("127.0.0.1", true), docker0: at("172.17.0.1"), wlan0: at("192.168.1.20") };
  expect(outsideHosts(interfaces)).toEqual(["192.168.1.20", "172.17.0.1"]);
});
