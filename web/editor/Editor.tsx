import { history, historyKeymap, insertNewline, isolateHistory, standardKeymap } from "@codemirror/commands";
import { Annotation } from "@codemirror/state";
import { EditorView, keymap, placeholder, type ViewUpdate } from "@codemirror/view";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Mark, setMarks, underlines } from "./marks";

interface Props {
  text: string;
  /** Null leaves the underlines where they are, moving with the text. */
  marks: Mark[] | null;
  /** The id of the element that explains the underlines. */
  describedBy: string;
  view: RefObject<EditorView | null>;
  /** `replaced` says that nothing of the old text is left. */
  onEdit: (text: string, replaced: boolean) => void;
}

const fromOutside = Annotation.define<true>();

function replacesAll({ changes, startState }: ViewUpdate): boolean {
  let removed = 0;
  changes.iterChangedRanges((from, to) => {
    removed += to - from;
  });
  return removed > 0 && removed === startState.doc.length;
}

export function Editor({ text, marks, describedBy, view, onEdit }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const latestOnEdit = useRef(onEdit);
  latestOnEdit.current = onEdit;
  const latestText = useRef(text);
  latestText.current = text;

  useLayoutEffect(() => {
    const report = (update: ViewUpdate) => {
      if (!update.docChanged || update.transactions.some((each) => each.annotation(fromOutside))) return;
      latestOnEdit.current(update.state.doc.toString(), replacesAll(update));
    };
    const editor = new EditorView({
      doc: latestText.current,
      ...(host.current && { parent: host.current }),
      extensions: [
        history(),
        // An indented line continues the one before, so Enter must not indent.
        keymap.of([
          { key: "Enter", run: insertNewline, shift: insertNewline },
          ...standardKeymap,
          ...historyKeymap,
        ]),
        placeholder("x^2 + y^2 = 4\nxy = 1"),
        underlines,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({
          "aria-label": "Polynomial system",
          "aria-describedby": describedBy,
          tabindex: "0",
        }),
        // A dropped file is decoded by the engine, not by the editor.
        EditorView.domEventHandlers({ drop: (event) => (event.dataTransfer?.files.length ?? 0) > 0 }),
        EditorView.updateListener.of(report),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [describedBy, view]);

  // An example, a link or a file arrives as one step that can be undone.
  useLayoutEffect(() => {
    const editor = view.current;
    const wanted = editor?.state.toText(text);
    if (!editor || !wanted || editor.state.doc.eq(wanted)) return;
    editor.dispatch({
      changes: { from: 0, to: editor.state.doc.length, insert: wanted },
      selection: { anchor: 0 },
      annotations: [fromOutside.of(true), isolateHistory.of("full")],
    });
    editor.scrollDOM.scrollTop = 0;
  }, [text, view]);

  useLayoutEffect(() => {
    if (marks !== null) view.current?.dispatch({ effects: setMarks.of(marks) });
  }, [marks, view]);

  return <div class="editor" ref={host} />;
}
