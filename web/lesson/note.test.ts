import katex from "katex";
import { expect, test } from "vitest";
import { randomNotes } from "../../tests/notes";
import { safeFormula } from "./formula";
import { faultsOf, readNote, readSpans } from "./note";

test("a note has paragraphs, lists, bold and formulas, and all else is text", () => {
  const text = (text: string, bold = false) => ({ kind: "text", text, bold });
  expect(readNote("A **<b>** $χ_0$\n\nCosts \\$5 **\n- $$x$$")).toEqual([
    {
      kind: "paragraph",
      spans: [
        text("A "),
        text("<b>", true),
        text(" "),
        { kind: "formula", latex: "\\chi_{0}", displayed: false, bold: false },
      ],
    },
    { kind: "paragraph", spans: [text("Costs "), text("$"), text("5 "), text("**")] },
    { kind: "list", items: [[{ kind: "formula", latex: "x", displayed: true, bold: false }]] },
  ]);
});

test.each([
  ["z^{10} − \\frac12", "z^{1 0} - {\\frac{1}{2}}"],
  ["\\left( y \\right)^2", "( y )^{2}"],
  ["x_\\mathbf a^2", "x_{{\\mathbf{a}}}^{2}"],
  ["\\operatorname{lt}(g)", "{\\operatorname{lt}} ( g )"],
])("the formula %s is written anew", (typed, written) => {
  expect(safeFormula(typed)).toBe(written);
});

test.each([
  ["\\input{notes}", "uses \\input"],
  ["\\href{a}{b}", "uses \\href"],
  ["\\htmlClass{a}{b}", "uses \\htmlClass"],
  ["\\def\\a{\\a}", "uses \\def"],
  ["\\text{\\input x}", "more than plain words"],
  ["^^5cinput", "lacks something after ^"],
  ["x % y", "uses %"],
  ["x^2^3", "twice"],
  ["}x{", "} without"],
  ["\\frac{1}", "lacks something after \\frac"],
  [`${"{".repeat(40)}x${"}".repeat(40)}`, "too deeply"],
])("the formula %s stays text, with the cause", (typed, cause) => {
  expect(readSpans(`$${typed}$`)).toMatchObject([{ kind: "text", text: `$${typed}$` }]);
  expect(faultsOf(`$${typed}$`)).toEqual([expect.stringContaining(cause)]);
});

test("whatever is accepted as a formula is one that KaTeX sets", () => {
  const formulas = randomNotes(3000).flatMap((note) =>
    readSpans(note).flatMap((span) => (span.kind === "formula" ? [span.latex] : [])),
  );
  expect(formulas.length).toBeGreaterThan(500);
  for (const latex of formulas)
    expect(() => katex.renderToString(latex, { strict: "error" }), latex).not.toThrow();
});
