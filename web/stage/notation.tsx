import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { Formula } from "../generated/types";
import { Tex } from "../ui/Tex";
import { type Piece, readNotation } from "./readNotation";
import "./notation.css";

interface Props {
  formula: Pick<Formula, "latex" | "text">;
  class?: string;
}

/**
 * A formula of a run, in KaTeX's fonts. A step shows about a hundred of them, and KaTeX's markup for those
 * takes several times too long to lay out. So they are set here as plain text with scripts, and only what
 * that cannot express goes to KaTeX.
 */
export function Notation({ formula: { latex, text }, class: name = "" }: Props) {
  return useMemo(() => {
    const pieces = readNotation(latex);
    if (pieces === undefined) return <Tex latex={latex} class={`formula ${name}`} />;
    return (
      <span class={`formula notation ${name}`} role="math" aria-label={text} data-latex={latex}>
        {pieces.map(set)}
      </span>
    );
  }, [latex, name]);
}

function set(piece: Piece): ComponentChildren {
  if (typeof piece === "string") return piece;
  if (piece.style !== "scripts") return <span class={piece.style}>{piece.pieces.map(set)}</span>;
  const { below, above } = piece;
  if (!above) return <sub class={below.startsWith("[") ? "upright" : undefined}>{below}</sub>;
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
