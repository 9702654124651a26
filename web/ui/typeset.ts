import katex from "katex";
import "katex/dist/katex.css";
import "./typeset.css";

const CACHE_SIZE = 200;
/** Typesetting costs far more than cloning, and a run shows the same formulas again and again. */
const cache = new Map<string, Node>();

export function typeset(latex: string): Node {
  const node = cache.get(latex) ?? render(latex);
  cache.delete(latex);
  cache.set(latex, node);
  const [oldest] = cache.keys();
  if (cache.size > CACHE_SIZE && oldest !== undefined) cache.delete(oldest);
  return node.cloneNode(true);
}

/** KaTeX never wraps inside \htmlClass, but does inside a colour. So a leading term passes through as one. */
const LEAD_COLOUR = "fuchsia";

function render(latex: string): Node {
  const holder = document.createElement("span");
  katex.render(latex.replaceAll("\\htmlClass{lead}{", `\\textcolor{${LEAD_COLOUR}}{`), holder, {
    throwOnError: false,
    strict: false,
    trust: ({ command }) => command === "\\htmlClass",
  });
  markLeads(holder);
  return holder.firstChild ?? holder;
}

/** Turns each stretch of that colour into a span of the class "lead". */
function markLeads(holder: HTMLElement): void {
  const coloured = [...holder.querySelectorAll<HTMLElement>(`[style*="${LEAD_COLOUR}"]`)];
  const outermost = coloured.filter(
    (atom) => atom.parentElement?.closest(`[style*="${LEAD_COLOUR}"]`) === null,
  );
  for (const atom of coloured) atom.style.color = "";
  let lead: HTMLElement | undefined;
  for (const atom of outermost) {
    const space = lead?.nextElementSibling;
    // KaTeX leaves the space between two atoms uncoloured, also where a line may break.
    const joins =
      space?.matches(".mspace") && [atom, null].includes(space.nextElementSibling as HTMLElement | null);
    if (space && joins) lead?.append(space);
    if (lead?.nextElementSibling !== atom) {
      lead = Object.assign(document.createElement("span"), { className: "lead" });
      atom.before(lead);
    }
    lead.append(atom);
  }
}
