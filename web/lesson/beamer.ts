// A tour as Beamer slides. Its author's words pass through `texText` and their formulas through `safeFormula`.
// The rest is the engine's own LaTeX.

import type { Prose, Scene } from "../generated/types";
import { readNote, readSpans, type Span } from "./note";
import { TASK_NAMES } from "./offers";
import { texText, UNICHAR } from "./tex";
import { type Choice, type Page, type Run, sameRun, type Tour } from "./tour";

const PREAMBLE = String.raw`\documentclass[aspectratio=169,10pt]{beamer}
\usefonttheme[onlymath]{serif}
\setbeamertemplate{navigation symbols}{}
\setbeamertemplate{footline}[frame number]
\setbeamertemplate{frametitle continuation}[from second]
\hypersetup{bookmarks=false,pdftitle={}}
\newcommand{\row}{\par\hangindent=3em\hspace*{1em}}
${UNICHAR}
\begin{document}
`;

/** What the slides need of a run. */
export type Scenes = (run: Run, step: number) => Promise<Scene>;

export async function beamer({ title, summary, pages }: Tour, scenes: Scenes): Promise<string> {
  const heading = `\\vfill{\\usebeamercolor[fg]{title}\\LARGE ${inline(title || "Proper-Cover")}\\par}`;
  const slides = [frame("", [heading, inline(summary), "\\vfill"])];
  for (const [index, page] of pages.entries()) {
    const before = pages[index - 1];
    try {
      if (!(before && sameRun(before.run, page.run)) && (page.step > 0 || page.view === "compare")) {
        const { lines } = await scenes(page.run, 0);
        slides.push(frame("The system", [working({ lines })]));
      }
      slides.push(...(await slidesOf(page, scenes)));
    } catch (thrown) {
      throw new Error(`Page ${index + 1}: ${thrown instanceof Error ? thrown.message : thrown}`, {
        cause: thrown,
      });
    }
  }
  return `${PREAMBLE}\n${slides.join("\n")}\n\\end{document}\n`;
}

async function slidesOf({ run, step, title, note, view, task }: Page, scenes: Scenes): Promise<string[]> {
  const name = title ? inline(title) : view === "compare" ? "" : `Step ${step}`;
  const parts = readNote(note).map((block) =>
    block.kind === "paragraph" ? spans(block.spans) : list("itemize", block.items.map(spans)),
  );
  if (view !== "compare") parts.push(stepBlock(step, await scenes(run, step)));
  if (task === undefined) return [frame(name, parts)];
  if (task.kind === "choice") return [frame(name, parts), ...questionSlides(task)];
  const asked = frame(name, [...parts, `\\alert{Your turn.} ${TASK_NAMES[task.kind]}.`]);
  return [asked, frame("What the run does", [stepBlock(step + 1, await scenes(run, step + 1))])];
}

function questionSlides({ question, options, answer }: Choice): string[] {
  const asked = options.map(({ text }) => inline(text));
  const told = options.map(({ text, why }, index) => {
    const verdict = index + 1 === answer ? "\\alert{\\textbf{Right.}}" : "\\textbf{No.}";
    return `${inline(text)}\\par ${verdict} ${inline(why)}`;
  });
  return [
    frame("Your turn", [inline(question), list("enumerate", asked)]),
    frame("The answer", [inline(question), list("enumerate", told)]),
  ];
}

/** What does not fit goes on to another slide. */
function frame(title: string, parts: string[]): string {
  const head = title ? `\\frametitle{{}${title}}\n` : "";
  const body = parts.filter(Boolean).join("\n\\par\\smallskip\n");
  return `\\begin{frame}[allowframebreaks]\n${head}\\relax\\small\\raggedright\n${body}\n\\end{frame}\n`;
}

function list(environment: string, items: string[]): string {
  return [
    `\\begin{${environment}}`,
    ...items.map((item) => `\\item\\relax ${item}`),
    `\\end{${environment}}`,
  ].join("\n");
}

function inline(text: string): string {
  return spans(readSpans(text).map((span) => ({ ...span, displayed: false })));
}

function spans(all: Span[]): string {
  const one = (span: Span) => {
    if (span.kind === "formula") return span.displayed ? `\\[${span.latex}\\]` : math(span.latex);
    return span.bold ? `\\textbf{${texText(span.text)}}` : texText(span.text);
  };
  return all.map(one).join("");
}

function math(latex: string): string {
  return `\\(${latex}\\)`;
}

function prose(segments: Prose): string {
  return segments
    .map((part) => (part.kind === "math" ? math(part.formula.latex) : texText(part.text)))
    .join("");
}

function stepBlock(step: number, scene: Scene): string {
  const heading = `\\structure{\\textbf{Step ${step}. ${texText(scene.title)}.}}`;
  return `\\smallskip\\hrule\\medskip ${heading} ${prose(scene.sentence)}\n${working(scene)}`;
}

function working({ halves, lines = [], checks = [] }: Partial<Scene>): string {
  const row = (formula: string, note: string) => `\\row ${math(formula)}${note && ` \\quad (${note})`}`;
  return [
    ...(halves?.cards ?? []).map(({ half, written_out, signature }) =>
      row(`${half.latex} = ${written_out.latex}`, `signature ${math(signature.latex)}`),
    ),
    ...lines.map(({ left, right, note }) => row(`${left.latex} ${right.latex}`, prose(note))),
    ...checks.map(
      ({ holds, condition, values }) =>
        `\\row ${math(holds ? "\\checkmark" : "\\times")} ${prose(condition)}: ${math(values.latex)}`,
    ),
  ].join("\n");
}
