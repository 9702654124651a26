// Fetches and builds whatever is missing. With --dev the engine compiles sooner, runs slower and checks for overflow.

import { installDependencies } from "./lib/dependencies.js";
import { buildWasm } from "./lib/wasm.js";

installDependencies();
await buildWasm(process.argv.includes("--dev") ? "dev" : "release");
// It imports a package that may only just have been installed.
const { buildFonts } = await import("./lib/font.js");
buildFonts();
