import { history, historyKeymap, insertNewline, isolateHistory, standardKeymap } from "@codemirror/commands";
import { Annotation } from "@codemirror/state";
import { EditorView, keymap, placeholder, type ViewUpdate } from "@codemirror/view";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type EditorProps, LABEL, PLACEHOLDER, type Span } from "./editing";
import { setMarks, underlines } from "./underlines";

const fromOutside = Annotation.define<true>();

function replacesAll({ changes, startState }: ViewUpdate): boolean {
  let removed = 0;
  changes.iterChangedRanges((from, to) => {
    removed += to - from;
  });
  return removed > 0 && removed === startState.doc.length;
}

function reveal(view: EditorView, { from, to }: Span): void {
  const end = view.state.doc.length;
  view.dispatch({
    selection: { anchor: Math.min(from, end), head: Math.min(to, end) },
    scrollIntoView: true,
  });
  view.focus();
}

/** What it takes over from the plain field, at its start. */
interface Props extends EditorProps {
  /** Undo leads back to it. */
  firstText: string;
  /** If that had the focus. */
  selection: Span | undefined;
}

export function RichEditor({ text, marks, describedBy, handle, onEdit, firstText, selection }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | null>(null);
  const inherited = useRef({ firstText, selection });
  const latestOnEdit = useRef(onEdit);
  latestOnEdit.current = onEdit;

  useLayoutEffect(() => {
    const report = (update: ViewUpdate) => {
      if (!update.docChanged || update.transactions.some((each) => each.annotation(fromOutside))) return;
      latestOnEdit.current(update.state.doc.toString(), replacesAll(update));
    };
    const editor = new EditorView({
      doc: inherited.current.firstText,
      ...(host.current && { parent: host.current }),
      extensions: [
        history(),
        // An indented line continues the one before, so Enter must not indent.
        keymap.of([
          { key: "Enter", run: insertNewline, shift: insertNewline },
          ...standardKeymap,
          ...historyKeymap,
        ]),
        placeholder(PLACEHOLDER),
        underlines,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({
          "aria-label": LABEL,
          "aria-describedby": describedBy,
          tabindex: "0",
        }),
        // A dropped file is decoded by the engine, not by the editor.
        EditorView.domEventHandlers({ drop: (event) => (event.dataTransfer?.files.length ?? 0) > 0 }),
        EditorView.updateListener.of(report),
      ],
    });
    view.current = editor;
    handle.current = {
      selection: () => (editor.hasFocus ? editor.state.selection.main : undefined),
      reveal: (span) => reveal(editor, span),
    };
    return () => editor.destroy();
  }, [describedBy, handle]);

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
  }, [text]);

  useLayoutEffect(() => {
    const { selection } = inherited.current;
    if (selection) handle.current?.reveal(selection);
  }, [handle]);

  useLayoutEffect(() => {
    if (marks !== null) view.current?.dispatch({ effects: setMarks.of(marks) });
  }, [marks]);

  return <div ref={host} />;
}
