import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Mark } from "./marks";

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
