// Imports run one way, among the folders and files at the top of core, syntax and its reader, and of the page.
// And no file of tests is left out.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

/** What each folder or file directly under `root` imports. */
function imports(root: string, pattern: RegExp): Map<string, string[]> {
  const graph = new Map<string, string[]>();
  for (const path of readdirSync(root, { recursive: true, encoding: "utf8" })) {
    if (!/\.(rs|tsx?)$/.test(path)) continue;
    const part = path.split(/[\\/.]/)[0] ?? "";
    const [source = ""] = readFileSync(join(root, path), "utf8").split("#[cfg(test)]");
    const named = [...source.matchAll(pattern)].map((match) => match[1] ?? "");
    graph.set(part, [...(graph.get(part) ?? []), ...named.filter((name) => name !== part)]);
  }
  return graph;
}

function circle(graph: Map<string, string[]>, path: string[]): string[] | undefined {
  for (const next of new Set(graph.get(path.at(-1) ?? ""))) {
    const found = next === path[0] ? path : path.includes(next) ? undefined : circle(graph, [...path, next]);
    if (found) return found;
  }
}

test.each([
  ["crates/core/src", /^(?:pub )?use crate::(\w+)/gm],
  ["crates/syntax/src", /^(?:pub )?use crate::(\w+)/gm],
  ["crates/syntax/src/read", /^use crate::read::(\w+)/gm],
  ["web", /from "\.\.\/(\w+)\//g],
])("%s has no circle of imports", (root, pattern) => {
  const graph = imports(root, pattern);
  expect([...graph.values()].flat().length).toBeGreaterThan(3);
  expect([...graph.keys()].map((part) => circle(graph, [part])).find(Boolean)).toBeUndefined();
});

const TEST_FOLDERS = readdirSync("crates")
  .map((name) => join("crates", name, "tests"))
  .filter(existsSync);

test.each(TEST_FOLDERS)("%s/main.rs names every file of tests", (folder) => {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).flatMap(
    (path) => path.match(/^(\w+)(?:[\\/]mod)?\.rs$/)?.[1] ?? [],
  );
  const named = [...readFileSync(join(folder, "main.rs"), "utf8").matchAll(/^mod (\w+);/gm)];
  expect(["main", ...named.map(([, name]) => name)].sort()).toEqual(files.sort());
});
