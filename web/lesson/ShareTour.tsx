import { useEffect, useMemo, useState } from "preact/hooks";
import { ShareDialog } from "../link/ShareDialog";
import { BLANK, type Moment } from "../state/moment";
import { Icon } from "../ui/Icon";
import { download } from "../ui/save";
import { beamer } from "./beamer";
import { Runs } from "./Runs";
import { type Tour, writeTour } from "./tour";

/** A tour as a link, a file or slides. */
export function ShareTour({ tour, onClose }: { tour: Tour; onClose: () => void }) {
  const moment: Moment = { ...BLANK, guide: { kind: "tour", text: writeTour(tour), page: 1 } };
  const name =
    tour.title
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join("-")
      .slice(0, 60) ?? "tour";
  const runs = useMemo(() => new Runs(), []);
  useEffect(() => () => runs.stop(), [runs]);
  const [state, setState] = useState<"writing" | "unprintable" | Error>();
  const slides = async () => {
    setState("writing");
    try {
      const tex = await beamer(tour, runs.ask);
      download(`${name}.tex`, tex);
      setState(/\\unichar\{/.test(tex) ? "unprintable" : undefined);
    } catch (thrown) {
      setState(thrown instanceof Error ? thrown : new Error(String(thrown)));
    }
  };
  return (
    <ShareDialog moment={moment} onClose={onClose}>
      <div class="row">
        <button
          type="button"
          class="button"
          onClick={() => download(`${name}.json`, `${writeTour(tour, 2)}\n`)}
        >
          <Icon name="download" /> Save as a file
        </button>
        <button type="button" class="button" disabled={state === "writing"} onClick={slides}>
          <Icon name="download" /> Beamer slides
        </button>
        {state === "writing" && <span role="status">Writing… Close this to stop.</span>}
      </div>
      {state === "unprintable" && (
        <p class="notice warn" role="status">
          The notes have characters that pdflatex cannot print, so it will show their numbers. Use LuaLaTeX or
          XeLaTeX with a font that has them.
        </p>
      )}
      {state instanceof Error && (
        <p class="notice bad" role="alert">
          The slides were not written. {state.message}
        </p>
      )}
    </ShareDialog>
  );
}
