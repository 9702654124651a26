// The README and the pages under docs/, taken apart as far as their tests need.

import { readdirSync, readFileSync } from "node:fs";

export interface Block {
  /** What follows the opening fence, such as `sh` or `text system`. */
  language: string;
  code: string;
  /** The `text` block right after it. */
  output: string | undefined;
}

export interface Page {
  path: string;
  blocks: Block[];
  /** The page without its blocks. */
  prose: string;
  /** Code within a line. */
  spans: string[];
  /** The code in each table's column "Example". */
  examples: string[];
  links: string[];
  /** As GitHub makes them of the headings. */
  anchors: string[];
  /** What follows the playground's address in each link to it, from its #. */
  fragments: string[];
}

const BLOCK = /^```(.*)\n([\s\S]*?)^```$(?:\n\n```text\n([\s\S]*?)^```$)?/gm;
const SPAN = /`([^`]+)`/g;

const captured = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, part = ""]) => part);

function examplesIn(table: string): string[] {
  const [header = [], ...rows] = table.split("\n").map((row) => row.split(/(?<!\\)\|/));
  const column = header.findIndex((cell) => cell.trim() === "Example");
  return rows
    .flatMap((row) => captured(row[column] ?? "", /^ `([^`]+)`/g))
    .map((code) => code.replaceAll("\\|", "|"));
}

function readPage(path: string): Page {
  const text = readFileSync(path, "utf8").replaceAll("\r\n", "\n");
  const prose = text.replace(BLOCK, "");
  return {
    path,
    blocks: [...text.matchAll(BLOCK)].map(([, language = "", code = "", output]) => ({
      language,
      code,
      output,
    })),
    prose,
    spans: captured(prose, SPAN),
    examples: captured(prose, /((?:^\|.*\n)+)/gm).flatMap(examplesIn),
    links: captured(prose.replace(SPAN, "code"), /\]\(([^)\s]+)\)/g),
    anchors: captured(prose, /^#+ (.*)/gm).map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\p{N}_ -]/gu, "")
        .replaceAll(" ", "-"),
    ),
    fragments: captured(text.replaceAll("&amp;", "&"), /\/(#v=[^\s)"`]+)/g),
  };
}

export const MANUAL: Page[] = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith(".md"))
  .map(readPage);
