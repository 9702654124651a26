import katex from "katex";
import "katex/dist/katex.css";
import { useLayoutEffect, useRef } from "preact/hooks";

const CACHE_SIZE = 2000;
/** Typesetting costs far more than cloning, and a run shows the same formulas again and again. */
const cache = new Map<string, Node>();

function typeset(latex: string): Node {
  let node = cache.get(latex);
  cache.delete(latex);
  if (node === undefined) {
    const holder = document.createElement("span");
    katex.render(latex, holder, {
      throwOnError: false,
      strict: false,
      trust: ({ command }) => command === "\\htmlClass",
    });
    node = holder.firstChild ?? holder;
  }
  cache.set(latex, node);
  const [oldest] = cache.keys();
  if (cache.size > CACHE_SIZE && oldest !== undefined) cache.delete(oldest);
  return node.cloneNode(true);
}

/**
 * Typesets inline mathematics, which wraps at its outermost + and − signs. The LaTeX comes from the
 * engine's printers or from a literal, never from the user. Of KaTeX's HTML commands only \htmlClass works.
 */
export function Tex({ latex, class: name }: { latex: string; class?: string }) {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => host.current?.replaceChildren(typeset(latex)), [latex]);
  return <span ref={host} class={name ? `tex ${name}` : "tex"} data-latex={latex} />;
}
