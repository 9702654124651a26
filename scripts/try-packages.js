// Installs each package outside the checkout, as a stranger would, and has it solve a system.
// Those that come from a git URL are the last commit's. Name some of the ways to try only those.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromiumPath } from "./lib/browser.js";
import { installDependencies } from "./lib/dependencies.js";
import { fail, output, root, run, runTool, say } from "./lib/shell.js";

const SYSTEM = "x*z - y, x*y - z, y^2 + z^2 - x - 1";
const ELIMINANT = "z^5 - z^3";

const scratch = mkdtempSync(join(tmpdir(), "proper-cover-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const repository = join(scratch, "repository.git");
const gitUrl = pathToFileURL(repository).href;

/** @type {Record<string, (cwd: string) => void | Promise<void>>} */
const WAYS = {
  "cargo-install"(cwd) {
    run("cargo", ["install", "--locked", "--git", gitUrl, "proper-cover", "--root", cwd], { cwd });
    const printed = output(join(cwd, "bin", "proper-cover"), ["solve", "-", "--json"], {
      cwd,
      input: SYSTEM,
    });
    assert.equal(JSON.parse(printed ?? "{}").eliminant, ELIMINANT);
  },
  crate(cwd) {
    run("cargo", ["init", "--name", "consumer", "--vcs", "none"], { cwd });
    run("cargo", ["add", "proper-cover-core", "--git", gitUrl], { cwd });
    cpSync(join(root, "scripts", "consumers", "main.rs"), join(cwd, "src", "main.rs"));
    run("cargo", ["build"], { cwd });
    assert.equal(output("cargo", ["run", "--", SYSTEM], { cwd }), ELIMINANT);
  },
  async "npm-pack"(cwd) {
    run("npm", ["pack", "--silent", "--pack-destination", cwd]);
    await tryNpmPackage(cwd, `./${readdirSync(cwd)[0]}`);
  },
  "npm-git": (cwd) => tryNpmPackage(cwd, `git+${gitUrl}`),
};

/** It is JavaScript and TypeScript at once. */
const CONSUMER = `import { solve, watch } from "proper-cover";
const { eliminant } = await solve("${SYSTEM}", { order: "lex" });
const steps = [...(await watch("${SYSTEM}"))];
console.log(eliminant, steps.at(-1)?.event.kind);
// @ts-expect-error: the types know the orders
export const mistyped = () => solve("x", { order: "alphabetical" });
`;

/**
 * @param {string} cwd
 * @param {string} specifier
 */
async function tryNpmPackage(cwd, specifier) {
  writeFileSync(join(cwd, "package.json"), '{ "private": true, "type": "module" }');
  run("npm", ["install", "--no-audit", "--no-fund", specifier], { cwd });
  for (const name of ["main.js", "main.ts"]) writeFileSync(join(cwd, name), CONSUMER);
  assert.equal(output(process.execPath, ["main.js"], { cwd }), `${ELIMINANT} finished`);
  const compilerOptions = { strict: true, noEmit: true, module: "nodenext", target: "es2022", types: [] };
  writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["main.ts"] }));
  runTool("tsc", ["--project", cwd]);

  const { chromium } = await import("@playwright/test");
  const server = spawn(join(cwd, "node_modules", ".bin", "proper-cover-playground"), ["--port", "0"], {
    cwd,
  });
  process.on("exit", () => server.kill());
  const browser = await chromium.launch({ executablePath: chromiumPath() });
  try {
    const url = String(await once(server.stdout, "data")).match(/http\S+/)?.[0] ?? "";
    const page = await browser.newPage();
    await page.goto(`${url}#v=1&f=${encodeURIComponent(SYSTEM)}`);
    await page.waitForSelector(`[data-eliminant="${ELIMINANT}"]`);

    const library = join(cwd, "node_modules", "proper-cover", "npm", "dist", "index.js");
    const imports = JSON.stringify({ imports: { "proper-cover": "./library.js" } });
    const body = `<script type="importmap">${imports}</script><script type="module">${CONSUMER}</script>`;
    await page.route("**/library.js", (route) => route.fulfill({ path: library }));
    await page.route("**/own.html", (route) => route.fulfill({ contentType: "text/html", body }));
    const [message] = await Promise.all([page.waitForEvent("console"), page.goto(`${url}own.html`)]);
    assert.equal(message.text(), `${ELIMINANT} finished`);
  } finally {
    await browser.close();
    server.kill();
  }
}

/**
 * Of each file that the build wrote, as one of the npm ways installed it.
 * @param {string} way
 */
function hashes(way) {
  const installed = join(scratch, way, "node_modules", "proper-cover");
  const names = ["dist", join("npm", "dist")].flatMap((folder) =>
    readdirSync(join(installed, folder), { recursive: true, encoding: "utf8" }).map((name) =>
      join(folder, name),
    ),
  );
  const files = names.filter((name) => statSync(join(installed, name)).isFile()).sort();
  return files.map(
    (name) =>
      `${createHash("sha256")
        .update(readFileSync(join(installed, name)))
        .digest("hex")} ${name}`,
  );
}

installDependencies();
const isCommitted = output("git", ["status", "--porcelain"]) === "";
run("git", ["init", "--quiet", "--bare", "--initial-branch=main", repository]);
run("git", ["push", "--quiet", repository, "HEAD:refs/heads/main"]);
const asked = process.argv.slice(2);
const tried = asked.length > 0 ? asked : Object.keys(WAYS);
for (const name of tried) {
  const way = WAYS[name] ?? fail(`There is no way "${name}". The ways are ${Object.keys(WAYS).join(", ")}.`);
  say(`Trying ${name}`);
  mkdirSync(join(scratch, name));
  await way(join(scratch, name));
  say(`${name} works`);
}

// One was built here, and the other from nothing in a folder of npm's.
if (isCommitted && tried.includes("npm-pack") && tried.includes("npm-git")) {
  const here = hashes("npm-pack");
  assert.deepEqual(hashes("npm-git"), here);
  say(`The two builds of this commit gave the same ${here.length} files`);
}
