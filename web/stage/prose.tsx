import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Formula, Segment } from "../generated/types";
import { OpenWhole } from "../ui/Shortened";
import { useStage } from "./context";
import { notation } from "./notation";

export function plain(segments: Segment[]): string {
  return segments.map((segment) => (segment.kind === "math" ? segment.formula.text : segment.text)).join("");
}

/** A formula, with a button that opens whatever was left out of it. */
export function openable(formula: Formula): ComponentChildren {
  return [notation(formula), formula.shortened.length > 0 && <Opener values={formula.shortened} />];
}

function Opener({ values }: { values: Formula["shortened"] }) {
  const { session, step } = useStage();
  return (
    <OpenWhole name="what was shortened" whole={() => session.ask("trace_whole", { step: step(), values })} />
  );
}

/** Prose with its terms to explain and its formulas to open. */
export function prose(segments: Segment[]): ComponentChildren {
  return segments.flatMap((segment) => {
    if (segment.kind === "math") return openable(segment.formula);
    return segment.kind === "words" ? segment.text : <Term entry={segment.entry}>{segment.text}</Term>;
  });
}

/** Prose with nothing that could be clicked, for inside a button. */
export function inertProse(segments: Segment[]): ComponentChildren {
  return segments.map((segment) => (segment.kind === "math" ? notation(segment.formula) : segment.text));
}

function Term({ entry, children }: { entry: number; children: ComponentChildren }) {
  const [open, setOpen] = useState(false);
  const id = useId();
  const term = useRef<HTMLSpanElement>(null);
  const tip = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (term.current && tip.current) place(tip.current, term.current.getBoundingClientRect());
  }, [open]);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it keeps the tip open while the pointer is on it
    <span onMouseEnter={() => setOpen(true)} onMouseLeave={() => setOpen(false)}>
      {/* biome-ignore lint/a11y/useSemanticElements: a button is a box of its own, not words in a line */}
      <span
        ref={term}
        role="button"
        tabIndex={0}
        class="term"
        aria-describedby={open ? id : undefined}
        onFocus={() => setOpen(true)}
        onClick={() => setOpen(true)}
        onBlur={() => setOpen(false)}
        onKeyDown={(event) => event.key === "Escape" && setOpen(false)}
      >
        {children}
      </span>
      {open && (
        <span ref={tip} id={id} role="tooltip" class="term-tip" popover="manual">
          <Meaning entry={entry} />
        </span>
      )}
    </span>
  );
}

function Meaning({ entry }: { entry: number }) {
  return <>{inertProse(useStage().glossary[entry] ?? [])}</>;
}

/** In the top layer, where no panel clips it: below the term if it fits, and inside the window. */
function place(tip: HTMLElement, term: DOMRect) {
  const margin = 8;
  tip.showPopover();
  const { width, height } = tip.getBoundingClientRect();
  const fitsBelow = term.bottom + height + margin < innerHeight;
  tip.style.left = `${Math.max(margin, Math.min(term.left, innerWidth - width - margin))}px`;
  tip.style.top = `${fitsBelow ? term.bottom : Math.max(0, term.top - height)}px`;
}
