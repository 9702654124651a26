import type { ComponentChildren, VNode } from "preact";
import type { Formula } from "../generated/types";
import { Tex } from "../ui/Tex";
import { type Piece, readNotation } from "./readNotation";
import "./notation.css";

/**
 * A formula of a run. A step shows about a hundred of them, so they are set as plain text, and by a function and
 * not a component. Only what that cannot express goes to KaTeX, whose markup takes several times as long.
 */
export function notation({ latex, text }: Pick<Formula, "latex" | "text">, name = ""): VNode {
  const pieces = readNotation(latex);
  if (pieces === undefined) return <Tex latex={latex} class={`formula ${name}`} />;
  return (
    <span class={`formula notation ${name}`} role="math" aria-label={text} data-latex={latex}>
      {pieces.map(set)}
    </span>
  );
}

function set(piece: Piece): ComponentChildren {
  if (typeof piece === "string") return piece;
  if (piece.style !== "scripts") return <span class={piece.style}>{piece.pieces.map(set)}</span>;
  const { below, above } = piece;
  if (!above) return <sub>{below}</sub>;
  if (!below) return <sup>{above}</sup>;
  // The shorter of the two takes no width, so that they stand one above the other.
  return below.length < above.length ? (
    <>
      <sub style={widthless(below)}>{below}</sub>
      <sup>{above}</sup>
    </>
  ) : (
    <>
      <sup style={widthless(above)}>{above}</sup>
      <sub>{below}</sub>
    </>
  );
}

/** A digit is half an em wide. A box of no width would do too, but a line could break beside it. */
function widthless(digits: string) {
  return { marginRight: `${-0.53 * digits.length}em` };
}
