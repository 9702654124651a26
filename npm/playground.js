#!/usr/bin/env node
import { parseArgs } from "node:util";
import { serve } from "./server.js";

const USUAL_PORT = 5173;
const USAGE = `Serves the Proper-Cover playground.

Usage: proper-cover-playground [--port PORT] [--host HOST]

  --port PORT  by default $PORT, or ${USUAL_PORT}, or any free port if that is taken
  --host HOST  by default 127.0.0.1; 0.0.0.0 lets others on your network open it`;

async function main() {
  const { values } = parseArgs({
    options: { port: { type: "string" }, host: { type: "string" }, help: { type: "boolean", short: "h" } },
  });
  if (values.help) return console.log(USAGE);
  const { host = "127.0.0.1", port = process.env.PORT || undefined } = values;
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536)) {
    throw new Error(`the port must be a number below 65536, not "${port}"`);
  }
  const { url, outside } = await serve({ host, port: Number(port ?? USUAL_PORT) }).catch((error) => {
    if (error.code === "EADDRINUSE" && port === undefined) return serve({ host, port: 0 });
    throw error;
  });
  console.log(`Proper-Cover is at ${url} (Ctrl+C stops it)`);
  for (const address of outside) console.log(`Others on your network can open ${address}`);
}

main().catch((error) => {
  console.error(`error: ${error.message}\n\n${USAGE}`);
  process.exitCode = 2;
});
