// Installs the npm packages when they are missing or older than the lock file.

import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { attempt, fail, root, say, THROUGH_SHELL } from "./shell.js";

export function installDependencies() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    fail(`Node ${process.versions.node} is too old. Install Node 20.19 or later from https://nodejs.org.`);
  }
  const installed = join(root, "node_modules", ".package-lock.json");
  const wanted = join(root, "package-lock.json");
  if (existsSync(installed) && statSync(installed).mtimeMs >= statSync(wanted).mtimeMs) return;

  say("Installing the npm packages");
  const args = ["install", "--include=dev", "--ignore-scripts", "--no-save", "--no-audit", "--no-fund"];
  if (!attempt("npm", args, THROUGH_SHELL)) {
    fail("npm could not install the packages. Check the network connection and try again.");
  }
}
