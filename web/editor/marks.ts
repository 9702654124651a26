import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Preview, Remark, Stretch } from "../generated/types";

export interface Mark {
  kind: "error" | "note" | "skipped";
  stretch: Stretch;
  message: string;
}

export function marksOf(preview: Preview): Mark[] {
  const mark = (kind: Mark["kind"], { stretch, message }: Remark) =>
    stretch ? [{ kind, stretch, message }] : [];
  if (preview.kind === "refused") return mark("error", preview.error);
  const message = "Skipped: the system does not depend on this.";
  const skipped = preview.skipped.map((stretch): Mark => ({ kind: "skipped", stretch, message }));
  return [...skipped, ...preview.notes.flatMap((note) => mark("note", note))];
}

export const setMarks = StateEffect.define<Mark[]>();

function decorations(marks: Mark[], length: number): DecorationSet {
  const inText = marks.filter(({ stretch }) => stretch.from < stretch.to && stretch.to <= length);
  const ranges = inText.map(({ kind, stretch, message }) =>
    Decoration.mark({ class: `editor-${kind}`, attributes: { title: message } }).range(
      stretch.from,
      stretch.to,
    ),
  );
  return Decoration.set(ranges, true);
}

export const underlines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(current, { changes, effects, newDoc }) {
    const marks = effects.find((effect) => effect.is(setMarks));
    return marks ? decorations(marks.value, newDoc.length) : current.map(changes);
  },
  provide: (field) => [
    EditorView.decorations.from(field),
    EditorView.contentAttributes.from(field, (set) => ({
      "aria-invalid": String(set.iter().value?.spec.class === "editor-error"),
    })),
  ],
});

/** Selects a stretch and brings it into view. */
export function reveal(view: EditorView, { from, to }: Stretch): void {
  const end = view.state.doc.length;
  view.dispatch({
    selection: { anchor: Math.min(from, end), head: Math.min(to, end) },
    scrollIntoView: true,
  });
  view.focus();
}
