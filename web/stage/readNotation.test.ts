import { expect, test } from "vitest";
import { readNotation } from "./readNotation";

test("a sign is told from an operator, and scripts stay with their letter", () => {
  expect(readNotation("-u_{3}^{4} - (-2 z^{10})")).toEqual([
    "−u",
    { style: "scripts", below: "3", above: "4" },
    "\u00a0− (−2z",
    { style: "scripts", below: "", above: "10" },
    ")",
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

test.each(["\\frac{1}{2}", "\\alpha", "x_{a,b}", "{x", "x}", "\\mathbf x", "a\\_b"])(
  "%s is left to KaTeX",
  (latex) => {
    expect(readNotation(latex)).toBeUndefined();
  },
);
