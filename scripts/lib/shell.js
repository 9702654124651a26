// Running other programs, and telling the user what is going on. Plain JavaScript, since it runs before anything is installed.

import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {import("node:child_process").SpawnSyncOptions} Options */

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** On Windows, npm and the commands that it installs are batch files. */
export const THROUGH_SHELL = { shell: process.platform === "win32" };

/**
 * Goes to standard error, since `npm pack --json` and the like own standard output.
 * @param {string} message
 */
export function say(message) {
  console.error(`> ${message}`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}

/**
 * Runs a program in view of the user, and tells whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {Options} [options]
 */
export function attempt(program, args, options = {}) {
  return spawnSync(program, args, { cwd: root, stdio: ["inherit", 2, 2], ...options }).status === 0;
}

/**
 * Runs a program that must succeed.
 * @param {string} program
 * @param {string[]} args
 * @param {Options} [options]
 */
export function run(program, args, options = {}) {
  if (!attempt(program, args, options)) fail(`\`${[program, ...args].join(" ")}\` failed.`);
}

/**
 * What a program prints, or null if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 * @param {Options} [options]
 */
export function output(program, args, options = {}) {
  const result = spawnSync(program, args, { cwd: root, maxBuffer: 1 << 30, ...options, encoding: "utf8" });
  return result.status === 0 ? result.stdout.trim() : null;
}

/**
 * The path of the first of these programs that is on PATH.
 * @param {string[]} names
 */
export function findProgram(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/**
 * Runs an installed package's command, which must succeed.
 * @param {string} name
 * @param {string[]} args
 * @param {Options} [options]
 */
export function runTool(name, args, options = {}) {
  run(join("node_modules", ".bin", name), args, { ...THROUGH_SHELL, ...options });
}

/**
 * The same without waiting. It tells in the end whether the command succeeded.
 * @param {string} name
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {Promise<boolean>}
 */
export function startTool(name, args, options = {}) {
  const child = spawn(join("node_modules", ".bin", name), args, { cwd: root, ...THROUGH_SHELL, ...options });
  return new Promise((resolve) =>
    child.on("error", () => resolve(false)).on("exit", (code) => resolve(code === 0)),
  );
}
