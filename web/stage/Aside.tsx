import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { EngineError } from "../engine/failure";
import type { Frame, Staircase as StaircaseData } from "../generated/types";
import { Icon } from "../ui/Icon";
import type { Panel } from "./direction";
import { Plot, PlotLegend, type Point } from "./Plot";
import { Pseudocode } from "./Pseudocode";
import { Staircase } from "./Staircase";
import type { Shown } from "./TraceSession";

export interface AsideProps {
  panels: readonly Panel[];
  frame: Frame;
  plot: Shown["plot"];
  points: Point[];
  /** There is no room for the pseudocode and a picture at once. */
  short: boolean;
  /** The picture has the whole column, and the column is wide. */
  enlarged: boolean;
  onEnlarge: (enlarged: boolean) => void;
}

/** The pseudocode, and the pictures that this system has. */
export function Aside({ panels, frame, plot, points, short, enlarged, onEnlarge }: AsideProps) {
  const [chosen, setChosen] = useState<string>();
  const code = panels.includes("code") && <Pseudocode code={frame.pseudocode} />;
  const views = new Map<string, ComponentChildren>();
  if (short && code) views.set("Code", code);
  if (panels.includes("picture")) {
    if (plot instanceof EngineError) views.set("Plot", <p class="muted">{plot.message}</p>);
    else if (plot) {
      const picture = <Plot plot={plot} bar={frame.bar} points={points} />;
      views.set("Plot", [picture, <PlotLegend key="legend" plot={plot} bar={frame.bar} />]);
    }
    if (frame.leading_terms) views.set("Leading terms", <LeadingTerms staircase={frame.leading_terms} />);
  }
  if (panels.includes("signatures") && frame.signatures && !frame.leading_terms) {
    views.set("Signatures", <Signatures staircase={frame.signatures} />);
  }
  const [first] = views.keys();
  const name = chosen !== undefined && views.has(chosen) ? chosen : first;
  return (
    <div class="aside">
      {code && !short && !(enlarged && name) && (
        <section class="code card" aria-label="Pseudocode">
          <h2 class="caption">{frame.pseudocode.title}</h2>
          {code}
        </section>
      )}
      {name && (
        <section class="picture card" aria-label={name} data-view={name}>
          <div class="picture-head">
            {[...views.keys()].map((view) => (
              <button
                key={view}
                type="button"
                class="button quiet"
                aria-pressed={view === name}
                onClick={() => setChosen(view)}
              >
                {view}
              </button>
            ))}
            <button
              type="button"
              class="button quiet push enlarge"
              aria-label="Enlarge"
              title="Enlarge"
              aria-pressed={enlarged}
              onClick={() => onEnlarge(!enlarged)}
            >
              <Icon name="expand" />
            </button>
          </div>
          {views.get(name)}
        </section>
      )}
    </div>
  );
}

function Signatures({ staircase }: { staircase: StaircaseData }) {
  const [sheet, setSheet] = useState<number>();
  useEffect(() => setSheet(undefined), [staircase]);
  const current = sheet ?? staircase.focus;
  const partial = staircase.sheets.some(({ corners }) => corners.some((corner) => corner.partial));
  return (
    <>
      <div class="sheets">
        {staircase.axes.length > 1 && (
          <div class="sheet-tabs">
            {staircase.sheets.map(({ position }, index) => (
              <button
                key={position}
                type="button"
                class="button quiet"
                aria-pressed={index === current}
                onClick={() => setSheet(index)}
              >
                <span>
                  <b>E</b>
                  <sub>{position}</sub>
                </span>
              </button>
            ))}
          </div>
        )}
        <Staircase staircase={staircase} sheet={current} />
      </div>
      <p class="legend">
        <Key kind="shaded">covered by S</Key>
        <Key kind="element">G</Key>
        <Key kind="queued">SP</Key>
        <Key kind="current">in hand</Key>
        {partial && <Key kind="partial">only if p allows</Key>}
      </p>
    </>
  );
}

/** The staircase of a modular basis, with its legend. */
export function LeadingTerms({ staircase }: { staircase: StaircaseData }) {
  const partial = staircase.sheets.some(({ corners }) => corners.some((corner) => corner.partial));
  return (
    <>
      <Staircase staircase={staircase} />
      <p class="legend">
        <Key kind="shaded">leading terms</Key>
        {partial && <Key kind="partial">with a zero divisor</Key>}
      </p>
    </>
  );
}

function Key({ kind, children }: { kind: string; children: string }) {
  return (
    <span>
      <i class="key" data-kind={kind} />
      {children}
    </span>
  );
}
