// npm runs this before it packs the package, also from a git URL, and after a plain `npm install` in a checkout.

import { resolve } from "node:path";
import { root } from "./lib/shell.js";

const { INIT_CWD = "", npm_command: command = "" } = process.env;
const ownInstall = ["install", "ci"].includes(command) && resolve(INIT_CWD) === resolve(root);
if (!ownInstall) await import("./build.js");
