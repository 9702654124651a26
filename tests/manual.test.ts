// Holds the manual to the product. docs/developing.md lists the rules.

import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, posix } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import manifest from "../package.json";
import { parseTour } from "../web/lesson/tour";
import { readLink } from "../web/link/link";
import { type Block, MANUAL } from "./manual";
import { builtProgram } from "./program";

let program: string;
/** What `--help` prints, by command. */
let help: Map<string, string>;

beforeAll(() => {
  program = builtProgram();
  const helpFor = (...command: string[]) =>
    execFileSync(program, [...command, "--help"], { encoding: "utf8" });
  const commands = helpFor().match(/(?<=^ {2})(?!help)[a-z]+/gm) ?? [];
  help = new Map(commands.map((command) => [command, helpFor(command)]));
}, 900_000);

const read = (path: string) => readFileSync(path, "utf8");
const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());

const SCRIPTS = [...filesIn("scripts"), ...Object.values(manifest.bin)].map(read).join("\n");
const CRATES = readdirSync("crates").map(
  (name) => read(`crates/${name}/Cargo.toml`).match(/^name = "(.*)"/m)?.[1],
);
const EXAMPLES = "crates/core/examples";
/** A path that starts with one of these is the repository's own. */
const OWN_PATH = /^(\.ci|\.github|crates|docs|npm|scripts|tests|web)\/[\w./-]*$/;

/** The commands of a line of shell, each as its words. Quoted text, comments and settings are left out. */
function commandsOf(line: string): string[][] {
  return line
    .replace(/'[^']*'|"[^"]*"| #.*|^(\w+=\S+ )+/g, "")
    .split(/\||&&/)
    .map((command) => command.trim().split(/\s+/));
}

const flagsIn = (words: string[]) => words.filter((word) => /^--\w/.test(word));

function expectFlags(words: string[], known: string | undefined): void {
  for (const flag of flagsIn(words)) expect(known, flag).toMatch(new RegExp(`${flag}(?![\\w-])`));
}

/** Our scripts declare a flag with or without its dashes. */
function expectScriptFlags(words: string[]): void {
  for (const flag of flagsIn(words))
    expect(SCRIPTS, flag).toMatch(new RegExp(`${flag}\\b|\\b${flag.slice(2)}"?: \\{ type`));
}

const expectScript = ([path = "", ...words]: string[]) => {
  expect(path).toMatch(OWN_PATH);
  expectScriptFlags(words);
};

/** For each program that the manual may name, a check that what it is given exists. */
const PROGRAMS: Record<string, (words: string[]) => void> = {
  "proper-cover"([command, ...words]) {
    if (command === undefined) return;
    expect([...help.keys()]).toContain(command);
    expectFlags(words, help.get(command));
  },
  npm([verb = "", ...words]) {
    if (["", "install", "pack"].includes(verb)) return;
    expect(Object.keys(manifest.scripts)).toContain(verb === "run" ? words[0] : verb);
    expectScriptFlags(words);
  },
  npx([name, ...words]) {
    expect(Object.keys(manifest.bin)).toContain(name);
    expectScriptFlags(words);
  },
  cargo(words) {
    words.forEach((word, index) => {
      const next = words[index + 1];
      if (word === "-p" || word === "add") expect(CRATES).toContain(next);
      if (word === "--example") expect(readdirSync(EXAMPLES)).toContain(`${next}.rs`);
    });
  },
  node: expectScript,
  bash: expectScript,
  echo() {},
};

/** With `strict` the words must be a command. Otherwise they may also be a part of one, or any other code. */
function expectNamesExist(words: string[], strict: boolean): void {
  const [first = "", ...rest] = words;
  for (const path of words.filter((word) => OWN_PATH.test(word))) expect(existsSync(path), path).toBe(true);
  if (Object.hasOwn(PROGRAMS, first)) PROGRAMS[first]?.(rest);
  else if (help.has(first)) expectFlags(rest, help.get(first));
  else if (strict || OWN_PATH.test(first)) expectScript(words);
  else if (!flagsIn(words).every((flag) => [...help.values()].join().split(/[\s,]/).includes(flag)))
    expectScriptFlags(words);
}

/** What a program prints on both streams. It may fail only where the page shows the error. */
function printed(args: string[], cwd: string, shown: string | undefined): string {
  const env = { ...process.env, PATH: `${dirname(program)}${delimiter}${process.env.PATH}` };
  const [name = "", ...rest] = args;
  const { status, stdout, stderr } = spawnSync(name, rest, { cwd, env, encoding: "utf8" });
  expect(status === 0, `${args.at(-1)}\n${stderr}`).toBe(!shown?.startsWith("error"));
  return stderr + stdout;
}

function expectOutput(actual: string, shown: string | undefined): void {
  if (shown === undefined) return;
  const parts = shown.split(/^…\n/m).map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  // Comparing the texts once more gives the failure a readable difference.
  if (!new RegExp(`^${parts.join("(?:.*\n)+")}$`).test(actual)) expect(actual).toBe(shown);
}

function expectSolved(system: string): void {
  const { status, stderr } = spawnSync(program, ["solve", "-"], { input: system, encoding: "utf8" });
  expect(status, `${system}\n${stderr}`).toBe(0);
}

/** For each language, how its blocks are checked. `folder` is the page's own. */
const BLOCKS: Record<string, (block: Block, folder: string) => void> = {
  sh({ code, output }, folder) {
    const outputs = (code.match(/(?: #.*|'[^']*'|.)+/g) ?? []).map((line) => {
      const commands = commandsOf(line);
      for (const words of commands) expectNamesExist(words, true);
      const runs = commands.every(([name]) => name === "echo" || name === "proper-cover");
      return runs ? printed(["sh", "-c", line], folder, output) : "";
    });
    expectOutput(outputs.join(""), output);
  },
  // Inside the package, its name stands for its own build.
  js: ({ code, output }) =>
    expectOutput(printed([process.execPath, "--input-type=module", "-e", code], ".", output), output),
  rust: ({ code }) => expect(filesIn(EXAMPLES).map(read).join("")).toContain(code),
  json: ({ code }) => expect(parseTour(code).pages).not.toEqual([]),
  html: ({ code }) => expect(code).toContain("/#v="),
  "text system": ({ code }) => expectSolved(code),
  text: ({ output }) => expect(output).toBeUndefined(),
};

/** npm adds the README to the listed files. */
function isShipped(path: string): boolean {
  return ["README.md", ...manifest.files].some((entry) =>
    new RegExp(`^${entry.replaceAll(".", "\\.").replaceAll("*", "[^/]*")}(/|$)`).test(path),
  );
}

describe.each(MANUAL)("$path", ({ path, blocks, prose, spans, examples, links, fragments }) => {
  test("its examples run, and print what it shows", () => {
    const folder = mkdtempSync(join(tmpdir(), "manual-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    expect(prose, "Code that is only indented would go unchecked.").not.toMatch(/\n\n {4}\S/);
    for (const block of blocks) {
      expect(Object.keys(BLOCKS)).toContain(block.language);
      BLOCKS[block.language]?.(block, folder);
    }
    examples.forEach(expectSolved);
  });

  test("the commands, flags and paths in its sentences exist", () => {
    for (const words of spans.flatMap(commandsOf)) expectNamesExist(words, false);
  });

  test("its links lead somewhere, also in the npm package", () => {
    for (const link of links.filter((link) => !/^https?:/.test(link))) {
      const [file, anchor] = link.split("#");
      const target = file ? posix.join(posix.dirname(path), file) : path;
      expect(existsSync(target) && isShipped(target), link).toBe(true);
      if (anchor !== undefined)
        expect(MANUAL.find((page) => page.path === target)?.anchors, link).toContain(anchor);
    }
    for (const fragment of fragments) {
      const opened = readLink(fragment);
      expect(opened, fragment).toMatchObject({ kind: "link" });
      expect(opened).not.toHaveProperty("warning");
    }
  });
});

test("the README lists every page", () => {
  const [readme, ...pages] = MANUAL;
  expect(readme?.links).toEqual(expect.arrayContaining(pages.map(({ path }) => path)));
});

test("each kind of example is found", () => {
  const blocks = MANUAL.flatMap((page) => page.blocks);
  expect(new Set(blocks.map(({ language }) => language))).toEqual(new Set(Object.keys(BLOCKS)));
  expect(blocks.filter(({ output }) => output).length).toBeGreaterThan(8);
  for (const kind of ["spans", "examples", "links", "fragments"] as const) {
    expect(MANUAL.flatMap((page) => page[kind]).length, kind).toBeGreaterThan(10);
  }
});
