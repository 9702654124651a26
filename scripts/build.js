// Builds the site, the single file and the npm library, after whatever they need.

import { installDependencies } from "./lib/dependencies.js";
import { buildWasm } from "./lib/wasm.js";

installDependencies();
await buildWasm(process.argv.includes("--dev") ? "dev" : "release");
// These import packages that may only just have been installed.
const { buildFont } = await import("./lib/font.js");
const { buildSingleFile, buildSite } = await import("./lib/site.js");
const { buildLibrary } = await import("./lib/library.js");
buildFont();
await buildSite();
await buildSingleFile();
await buildLibrary();
