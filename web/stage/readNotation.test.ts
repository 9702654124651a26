import { readFileSync } from "node:fs";
import opentype from "opentype.js";
import { expect, test } from "vitest";
import { readNotation } from "./readNotation";

test("a sign is told from an operator, and scripts stay with their letter", () => {
  expect(readNotation("-u_{3}^{4} - (-2 z^{10})")).toEqual(["−𝑢₃⁴\u00a0− (−2𝑧¹⁰)"]);
  expect(readNotation("\\operatorname{sig}(g_{12}) = h^2_1\\,\\mathbf{E}_{3}")).toEqual([
    "sig(𝑔₁₂)\u00a0= ℎ₁²\u202f𝐄₃",
  ]);
});

test("scripts that the font cannot set or stack stay markup", () => {
  expect(readNotation("x_{10}^{2} p^e")).toEqual([
    "𝑥",
    { style: "scripts", below: "10", above: "2" },
    "𝑝",
    { style: "scripts", below: "", above: "𝑒" },
  ]);
});

test("styles nest, and a shortened number keeps its count", () => {
  expect(readNotation("{}= \\underline{12{\\ldots}89_{\\text{[40 digits]}} \\mathit{rate}}")).toEqual([
    "\u00a0= ",
    {
      style: "lead",
      pieces: [
        "12…89",
        { style: "scripts", below: "[40 digits]", above: "" },
        { style: "word", pieces: ["rate"] },
      ],
    },
  ]);
});

test.each(["\\frac{1}{2}", "\\alpha", "x_{a,b}", "x^2^3", "{x", "x}", "\\mathbf x", "\\mathbf{F}", "a\\_b"])(
  "%s is left to KaTeX",
  (latex) => {
    expect(readNotation(latex)).toBeUndefined();
  },
);

test("every letter and digit stays itself, and the font has a glyph for all that is set", () => {
  const font = opentype.parse(new Uint8Array(readFileSync("web/generated/notation.otf")).buffer);
  const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  const digits = "0123456789";
  const signs = String.raw`\chi\lambda\Lambda\cdots\ldots\langle\rangle\,,\gcd\deg\mathbf{E}()[]+-=>\cdot\prec\succ\sim\equiv\gets\to`;
  const [plain] = readNotation(`${letters}${digits}_{${digits}} x^{${digits}}`) ?? [];
  expect(String(plain).normalize("NFKC")).toBe(`${letters}${digits}${digits}x${digits}`);
  const characters = [...`${plain}${readNotation(signs)?.[0]}`];
  expect(characters.length).toBeGreaterThan(120);
  expect(characters.filter((character) => !font.charToGlyphIndex(character))).toEqual([]);
});
