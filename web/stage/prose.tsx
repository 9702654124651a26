import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Formula, Segment } from "../generated/types";
import { Shortened } from "../ui/Shortened";
import { useStage } from "./context";
import { Notation } from "./Notation";

export function plain(prose: Segment[]): string {
  return prose.map((segment) => (segment.kind === "math" ? segment.formula.text : segment.text)).join("");
}

/** A formula, with a button that opens whatever was left out of it. */
export function Openable({ formula }: { formula: Formula }) {
  const { session, step } = useStage();
  const whole = () => session.ask("trace_whole", { step: step(), values: formula.shortened });
  return (
    <Shortened name="what was shortened" shortened={formula.shortened.length > 0} whole={whole}>
      <Notation formula={formula} />
    </Shortened>
  );
}

/** `inert` leaves out everything that could be clicked, for prose inside a button. */
export function Prose({ prose, inert = false }: { prose: Segment[]; inert?: boolean }) {
  return (
    <>
      {prose.map((segment) => {
        if (segment.kind === "math") {
          return inert ? <Notation formula={segment.formula} /> : <Openable formula={segment.formula} />;
        }
        if (segment.kind === "words" || inert) return segment.text;
        return <Term meaning={segment.meaning}>{segment.text}</Term>;
      })}
    </>
  );
}

function Term({ meaning, children }: { meaning: Segment[]; children: ComponentChildren }) {
  const [open, setOpen] = useState(false);
  const id = useId();
  const term = useRef<HTMLButtonElement>(null);
  const tip = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (term.current && tip.current) place(tip.current, term.current.getBoundingClientRect());
  }, [open]);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it keeps the tip open while the pointer is on it
    <span onMouseEnter={() => setOpen(true)} onMouseLeave={() => setOpen(false)}>
      <button
        ref={term}
        type="button"
        class="term"
        aria-describedby={open ? id : undefined}
        onFocus={() => setOpen(true)}
        onClick={() => setOpen(true)}
        onBlur={() => setOpen(false)}
        onKeyDown={(event) => event.key === "Escape" && setOpen(false)}
      >
        {children}
      </button>
      {open && (
        <span ref={tip} id={id} role="tooltip" class="term-tip" popover="manual">
          <Prose prose={meaning} inert />
        </span>
      )}
    </span>
  );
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
