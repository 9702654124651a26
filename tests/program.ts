import { execFileSync } from "node:child_process";
import { resolve } from "node:path";

/** The path of the shell program. It is built if need be, unless PROGRAM names one. */
export function builtProgram(): string {
  if (process.env.PROGRAM) return resolve(process.env.PROGRAM);
  // The Rust tests have built this very program, while `cargo build` would choose other features.
  const args = ["test", "--no-run", "--quiet", "--message-format=json"];
  return execFileSync("cargo", args, { encoding: "utf8", maxBuffer: 1 << 26 })
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .find(({ executable, profile, target }) => executable && !profile.test && target.name === "proper-cover")
    .executable;
}
