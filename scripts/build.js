// Builds the site, the single file and the npm library, after whatever they need.

import { installDependencies } from "./lib/dependencies.js";
import { buildWasm } from "./lib/wasm.js";

installDependencies();
await buildWasm(process.argv.includes("--dev") ? "dev" : "release");
// These import Vite, which may only just have been installed.
const { buildSingleFile, buildSite } = await import("./lib/site.js");
const { buildLibrary } = await import("./lib/library.js");
await buildSite();
await buildSingleFile();
await buildLibrary();
