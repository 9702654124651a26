import type { ComponentChildren } from "preact";
import { Tex } from "../ui/Tex";
import { readNote, readSpans, type Span } from "./note";

/** A formula this short is not broken across lines, nor parted from the comma after it. */
const SHORT = 60;

export function NoteView({ note }: { note: string }) {
  return (
    <>
      {readNote(note).map((block) =>
        block.kind === "paragraph" ? (
          <p>{set(block.spans)}</p>
        ) : (
          <ul>
            {block.items.map((item) => (
              <li>{set(item)}</li>
            ))}
          </ul>
        ),
      )}
    </>
  );
}

/** One line of a note's markup. */
export function inline(text: string): ComponentChildren {
  return set(readSpans(text));
}

function set(spans: Span[]): ComponentChildren {
  const tied = (index: number) => {
    const [span, next] = [spans[index], spans[index + 1]];
    if (span?.kind !== "formula" || span.displayed || span.latex.length > SHORT) return undefined;
    return next?.kind === "text" ? (/^[.,:;?!)”]*/.exec(next.text)?.[0] ?? "") : "";
  };
  return spans.map((span, index) => {
    let shown: ComponentChildren;
    if (span.kind === "text") shown = span.text.slice(tied(index - 1)?.length);
    else if (span.displayed) shown = <Tex latex={`\\displaystyle ${span.latex}`} class="note-display" />;
    else {
      shown = (
        <span class={tied(index) === undefined ? undefined : "note-tie"}>
          <Tex latex={span.latex} />
          {tied(index)}
        </span>
      );
    }
    return span.bold ? <strong>{shown}</strong> : shown;
  });
}
