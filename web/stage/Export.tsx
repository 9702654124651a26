import { useState } from "preact/hooks";
import { EngineError } from "../engine/failure";
import type { TraceFormat } from "../generated/types";
import { Dialog } from "../ui/Dialog";
import { Icon } from "../ui/Icon";
import { download } from "../ui/save";
import { useStage } from "./context";

const FORMATS: [format: TraceFormat, name: string, extension: string][] = [
  ["latex", "LaTeX", "tex"],
  ["text", "Text", "txt"],
  ["json", "JSON", "json"],
];

export function Export({ complete }: { complete: boolean }) {
  const { session, step } = useStage();
  // The run may play on behind the dialog, so it keeps the step at which it was opened.
  const [openedAt, setOpenedAt] = useState<number>();
  const [state, setState] = useState<"writing" | EngineError>();
  const save = async (only: number | null, format: TraceFormat, extension: string) => {
    setState("writing");
    try {
      const text = await session.ask("trace_export", { step: only, format });
      download(`${only === null ? "run" : `step-${only}`}.${extension}`, text);
      setState(undefined);
    } catch (thrown) {
      setState(EngineError.from(thrown));
    }
  };
  const choices = (title: string, only: number | null) => (
    <fieldset class="export-choices row">
      <legend>{title}</legend>
      {FORMATS.map(([format, name, extension]) => (
        <button
          key={format}
          type="button"
          class="button"
          disabled={state === "writing"}
          onClick={() => save(only, format, extension)}
        >
          <Icon name="download" /> {name}
        </button>
      ))}
    </fieldset>
  );
  return (
    <>
      <button
        type="button"
        class="button"
        aria-label="Export steps"
        title="Export this step or the whole run"
        onClick={() => setOpenedAt(step())}
      >
        <Icon name="download" />
      </button>
      {openedAt !== undefined && (
        <Dialog title="Export steps" onClose={() => setOpenedAt(undefined)}>
          {choices(`Step ${openedAt}`, openedAt)}
          {choices(complete ? "The whole run" : "The run, as far as it is recorded", null)}
          <p class="muted">LaTeX and text shorten very long polynomials. JSON holds every value in full.</p>
          {state === "writing" && <p role="status">Writing…</p>}
          {state instanceof EngineError && (
            <p class="notice bad" role="alert">
              {state.message}
            </p>
          )}
        </Dialog>
      )}
    </>
  );
}
