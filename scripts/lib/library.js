// Bundles the npm package's library into npm/dist, with the WebAssembly inside it so that no bundler needs setting up.

import { join } from "node:path";
import { build } from "vite";
import { root, runTool, say } from "./shell.js";

export async function buildLibrary() {
  say("Bundling the library into npm/dist/");
  await build({
    root,
    logLevel: "warn",
    build: {
      outDir: join(root, "npm", "dist"),
      lib: { entry: join(root, "npm", "index.ts"), formats: ["es"], fileName: "index" },
      minify: false,
      reportCompressedSize: false,
    },
  });
  runTool("tsc", ["--project", "npm"]);
}
