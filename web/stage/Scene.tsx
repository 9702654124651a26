import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { Check, Frame, HalfCard, Halves } from "../generated/types";
import { Icon } from "../ui/Icon";
import { Tex } from "../ui/Tex";
import { Openable, Prose } from "./Prose";

/** The working is as large as fits, down to this part of its full size. Below that it scrolls. */
const LEAST_SCALE = 0.55;

/** The centre of the stage. `children` go under the working. */
export function Scene({ frame, children }: { frame: Frame; children: ComponentChildren }) {
  const { title, sentence, halves, lines, checks } = frame.scene;
  const room = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => fit(room.current));
  useEffect(() => {
    const refit = () => fit(room.current);
    const observer = new ResizeObserver(refit);
    if (room.current) observer.observe(room.current);
    document.fonts.addEventListener("loadingdone", refit);
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener("loadingdone", refit);
    };
  }, []);
  return (
    <section class="scene card" aria-label="This step">
      <p class="sentence" key={frame.step}>
        <strong>{title}.</strong> <Prose prose={sentence} />
      </p>
      <div ref={room} class="working-room">
        <div class="working" key={frame.step} style={{ "--checks": checks.length }}>
          {halves && <HalvesView halves={halves} />}
          <div class="lines">
            {lines.map((line) => (
              <div class="line" data-role={line.role}>
                <span class="line-left">{line.left.latex && <Tex latex={line.left.latex} />}</span>
                <span class="line-rest">
                  <span class="line-right">
                    <Openable formula={{ ...line.right, latex: `{}${line.right.latex}` }} />
                  </span>{" "}
                  {line.note.length > 0 && (
                    <span class="line-note">
                      <Prose prose={line.note} />
                    </span>
                  )}
                </span>
              </div>
            ))}
          </div>
          {checks.length > 0 && <Checks checks={checks} />}
        </div>
      </div>
      {children}
    </section>
  );
}

function fit(room: HTMLElement | null) {
  const working = room?.firstElementChild;
  if (!room || !(working instanceof HTMLElement)) return;
  const excess = () =>
    Math.max(working.offsetHeight / room.clientHeight, working.scrollWidth / room.clientWidth);
  let scale = 1;
  working.style.removeProperty("--fit");
  for (let over = excess(); over > 1.005 && scale > LEAST_SCALE; over = excess()) {
    scale = Math.max(LEAST_SCALE, scale * Math.min(0.95, Math.max(0.75, 1 / over)));
    working.style.setProperty("--fit", String(scale));
  }
  if (excess() > 1.005) room.tabIndex = 0;
  else room.removeAttribute("tabindex");
}

function HalvesView({ halves: { cards, relation } }: { halves: Halves }) {
  const verdict = (card: HalfCard) => (card.kept ? "kept" : cards[0].kept ? "dropped" : "a tie");
  const half = (card: HalfCard) => (
    <div class={card.kept ? "half kept" : "half"}>
      <span class="half-verdict">{verdict(card)}</span>
      <div class="half-name">
        <Openable formula={card.half} />
      </div>
      <div class="half-written">
        <Openable formula={{ ...card.written_out, latex: `= ${card.written_out.latex}` }} />
      </div>
      <div class="half-signature">
        <span class="line-note">signature</span> <Openable formula={card.signature} />
      </div>
    </div>
  );
  return (
    <div class="halves">
      {half(cards[0])}
      <Tex class="halves-relation" latex={relation.latex} />
      {half(cards[1])}
    </div>
  );
}

function Checks({ checks }: { checks: Check[] }) {
  return (
    <ul class="checks">
      {checks.map(({ condition, values, holds }, index) => (
        <li data-holds={holds} style={{ "--order": index }}>
          <span class="check-mark" role="img" aria-label={holds ? "Holds:" : "Fails:"}>
            <Icon name={holds ? "check" : "close"} />
          </span>
          <span class="check-condition">
            <Prose prose={condition} />
          </span>
          <span>
            <Openable formula={values} />
          </span>
        </li>
      ))}
    </ul>
  );
}
