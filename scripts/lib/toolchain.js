// Finds a Rust compiler that can build for WebAssembly: the user's own if possible, and otherwise Debian's.

import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { attempt, fail, findProgram, output, run, say } from "./shell.js";

export const TARGET = "wasm32-unknown-unknown";

/** Where a download is blocked, rustup waits for minutes before it gives up. */
const RUSTUP_PATIENCE_MS = 90_000;

const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "proper-cover");
const debianHome = join(cache, "debian-rustc");
const debianRustc = join(debianHome, "rustc");

/** Runs the unpacked compiler on its own libraries. */
const WRAPPER = `#!/bin/sh
usr="$(dirname "$0")/usr"
for multiarch in "$usr"/lib/*-linux-*; do :; done
LD_LIBRARY_PATH="$usr/lib:$multiarch" exec "$usr/bin/rustc" --sysroot "$usr" "$@"
`;

/**
 * What to add to `cargo build` so that it can build for {@link TARGET}.
 * @returns {{ args: string[], env: Record<string, string> }}
 */
export function wasmToolchain() {
  if (output("cargo", ["--version"]) === null) {
    fail("Rust is not installed, or cargo is not on PATH. Install it from https://rustup.rs and try again.");
  }
  if (hasTarget() || (!existsSync(debianRustc) && addTarget())) return { args: [], env: {} };
  if (!existsSync(debianRustc)) fetchDebianCompiler();
  return {
    args: ["-Zbuild-std=std,panic_abort"],
    env: { RUSTC: debianRustc, RUSTC_BOOTSTRAP: "1", CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker() },
  };
}

function hasTarget() {
  const libraries = output("rustc", ["--print", "target-libdir", "--target", TARGET]);
  return libraries !== null && existsSync(libraries);
}

function addTarget() {
  if (output("rustup", ["--version"]) === null) return false;
  say(`Adding Rust's WebAssembly target (giving rustup ${RUSTUP_PATIENCE_MS / 1000} s)`);
  return attempt("rustup", ["target", "add", TARGET], { timeout: RUSTUP_PATIENCE_MS }) && hasTarget();
}

function linker() {
  const bundled = join(output("rustc", ["--print", "target-libdir"]) ?? "", "..", "bin", "rust-lld");
  if (existsSync(bundled)) return bundled;
  return findProgram(["wasm-ld"]) ?? fail("No WebAssembly linker was found. Install the package lld.");
}

/** Unpacks Debian's compiler and library source into the user's cache. It needs no root and installs nothing. */
function fetchDebianCompiler() {
  const advice = `Run \`rustup target add ${TARGET}\`, or install your distribution's package for that target.`;
  if (!findProgram(["apt-get"])) fail(`Rust's WebAssembly target is missing. ${advice}`);
  say(`rustup's target is not available. Fetching Debian's Rust compiler into ${debianHome} (once)`);
  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, "fetching-"));
  process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
  const [lists, archives, unpacked] = [join(scratch, "lists"), join(scratch, "apt"), join(scratch, "root")];
  for (const folder of [join(lists, "partial"), archives, unpacked]) mkdirSync(folder, { recursive: true });
  const apt = ["-q", "-o", `Dir::State::lists=${lists}`, "-o", `Dir::Cache=${archives}`];
  run("apt-get", [...apt, "update"]);

  /** These names change with the compiler's version. @type {(name: string, wanted: RegExp) => string} */
  const dependency = (name, wanted) =>
    output("apt-cache", [...apt, "depends", name])?.match(wanted)?.[0] ??
    fail(`This system's packages have no ${name}. ${advice}`);
  const standardLibrary = dependency("libstd-rust-web-dev", /libstd-rust-web-[\d.]+/);
  const llvm = dependency(standardLibrary, /libllvm\d+/);
  // A newly installed system lacks some of the libraries that LLVM loads.
  const missing = missingDependencies(llvm, apt);
  const packages = ["rustc-web", "rust-web-src", "libstd-rust-web-dev", standardLibrary, llvm, ...missing];
  run("apt-get", [...apt, "download", ...packages], { cwd: scratch });
  for (const file of readdirSync(scratch).filter((name) => name.endsWith(".deb"))) {
    run("dpkg", ["-x", join(scratch, file), unpacked]);
  }
  writeFileSync(join(unpacked, "rustc"), WRAPPER, { mode: 0o755 });
  if (!attempt(join(unpacked, "rustc"), ["--version"]))
    fail(`Debian's compiler does not run here. ${advice}`);
  // Another checkout may have finished first.
  if (!existsSync(debianRustc)) renameSync(unpacked, debianHome);
}

/**
 * @param {string} name
 * @param {string[]} apt
 */
function missingDependencies(name, apt) {
  const plan = output("apt-get", [...apt, "install", "--simulate", "--no-install-recommends", name]) ?? "";
  return [...plan.matchAll(/^Inst (\S+)/gm)]
    .map((match) => match[1] ?? name)
    .filter((other) => other !== name);
}
