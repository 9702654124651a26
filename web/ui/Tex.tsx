import { useLayoutEffect, useRef } from "preact/hooks";
import { typeset } from "./typeset";

/**
 * Typesets inline mathematics, which wraps at its outermost + and − signs. The LaTeX comes from the
 * engine's printers, a literal or a note's `safeFormula`, never straight from the user.
 * Of KaTeX's HTML commands only \htmlClass works.
 */
export function Tex({ latex, class: name }: { latex: string; class?: string }) {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => host.current?.replaceChildren(typeset(latex)), [latex]);
  return <span ref={host} class={name ? `tex ${name}` : "tex"} data-latex={latex} />;
}
