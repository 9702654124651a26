import type { ComponentChildren } from "preact";
import type { Remark, Stretch, Understood } from "../generated/types";
import { Shortened, type Whole } from "../ui/Shortened";
import { Tex } from "../ui/Tex";

interface PolynomialsProps {
  understood: Understood;
  stale: boolean;
  whole: (index: number) => Promise<Whole>;
}

/** The polynomials as they were read, multiplied out. */
export function Polynomials({ understood: { polynomials, count }, stale, whole }: PolynomialsProps) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
    <ol class={stale ? "input-preview stale" : "input-preview"} aria-label="Read as" tabIndex={0}>
      {polynomials.map(({ latex, shortened }, index) => (
        <li key={index}>
          <span class="input-name">
            <Tex latex={`f_{${index + 1}}`} />
          </span>
          <span>
            <Shortened name={`polynomial ${index + 1}`} shortened={shortened} whole={() => whole(index)}>
              <Tex latex={latex} class="input-polynomial" />
            </Shortened>
          </span>
        </li>
      ))}
      {count > polynomials.length && (
        <li class="input-more muted">and {(count - polynomials.length).toLocaleString("en")} more</li>
      )}
    </ol>
  );
}

interface NoticeProps {
  remark: Remark;
  kind: "bad" | "warn";
  onReveal: (stretch: Stretch) => void;
  children?: ComponentChildren;
}

/** An error or a note, with a button that selects its place in the editor. */
export function Notice({ remark: { stretch, message, mend }, kind, onReveal, children }: NoticeProps) {
  return (
    <div class={`notice ${kind}`}>
      <p>
        {stretch && (
          <button type="button" class="input-place" onClick={() => onReveal(stretch)}>
            {kind === "warn" ? "Note, line" : "Line"} {stretch.line}, column {stretch.column}
          </button>
        )}{" "}
        {message} {mend}
      </p>
      {children}
    </div>
  );
}
