// Tours as Beamer slides.

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Instance } from "../web/engine/instance";
import { beamer, type Scenes } from "../web/lesson/beamer";
import { LESSONS } from "../web/lesson/lessons";
import { readTour } from "../web/lesson/tour";
import { randomNotes } from "./notes";

const engine = new Instance(
  new WebAssembly.Module(readFileSync(new URL("../web/generated/engine_bg.wasm", import.meta.url))),
  1e9,
);
const goOn = () => true;

const scenes: Scenes = async ({ source, algorithm, secondPass }, step) => {
  const session = engine.call("trace_open", { source, algorithm, second_pass: secondPass }, goOn);
  return engine.call("trace_frame", { session, ask: step }, goOn).scene;
};

const tour = (title: string, pages: object[]) =>
  readTour({ format: "proper-cover-tour", version: 1, title, system: "y^3 - 1, y^2 - z", pages });

test("a slide has the note, the step's working, and the run's answer to a task", async () => {
  const pages = [{ step: 5, note: "Cancel **this** $y^3$", task: { kind: "reducer" } }];
  const tex = await beamer(tour("A & B", pages), scenes);
  for (const part of [
    "A \\& B",
    "Cancel \\textbf{this} \\(y^{3}\\)",
    "Step 5.",
    "Pick a reducer",
    "Step 6.",
  ]) {
    expect(tex).toContain(part);
  }
});

test("TeX in a note is printed, and never run", async () => {
  const note = "\\input{notes} $\\input{notes}$ ^^5cinput \\end{frame}";
  const task = { kind: "choice", question: note, options: [{ text: note, why: note }], answer: 1 };
  const tex = await beamer(tour(note, [{ title: note, note, task }]), scenes);
  expect(tex).not.toMatch(/\\input|\^\^/);
  expect(tex).toContain("$\\backslash$input");
  expect(tex.split("\\end{frame}")).toHaveLength(tex.split("\\begin{frame}").length);
});

test("a step that the run lacks is refused with its page", async () => {
  await expect(beamer(tour("", [{}, { step: 99 }]), scenes)).rejects.toThrow(/^Page 2: .*step 99/);
});

// These need pdflatex and Beamer. CI sets LATEX.
describe.runIf(process.env.LATEX)("pdflatex", () => {
  function compile(tex: string): string {
    const cwd = mkdtempSync(join(tmpdir(), "slides-"));
    writeFileSync(join(cwd, "tour.tex"), tex);
    const options = ["-interaction=nonstopmode", "-halt-on-error", "tour.tex"];
    const { status, stdout } = spawnSync("pdflatex", options, { cwd, encoding: "utf8" });
    rmSync(cwd, { recursive: true });
    expect(status, stdout?.slice(-2000)).toBe(0);
    return stdout;
  }

  test("compiles every lesson, and nothing runs off a slide", async () => {
    const pages = LESSONS.flatMap((lesson) => lesson.pages);
    expect(compile(await beamer({ title: "Lessons", summary: "", pages }, scenes))).not.toContain("Overfull");
  });

  test("compiles any notes, and any names of variables", async () => {
    const notes = randomNotes(400);
    const pages = Array.from({ length: 8 }, (_, index) => {
      const [title, question, text, why, ...rest] = notes.slice(50 * index, 50 * index + 50);
      const task = { kind: "choice", question, options: [{ text, why }], answer: 1 };
      return { title, note: rest.join("\n\n"), task, step: index, system: "α^2*rate - x_1, x_1*α - 1/3" };
    });
    compile(await beamer(tour(notes[0] ?? "", [...pages, { note: "long".repeat(2000) }]), scenes));
  });
});
