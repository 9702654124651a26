import { EngineWorker } from "../engine/EngineWorker";
import { EngineError } from "../engine/failure";
import type { Frame } from "../generated/types";
import { type Run, sameRun } from "./tour";

/** The frames of one run after another, on a thread apart from the stage's. */
export class Frames {
  readonly #worker = new EngineWorker();
  #open: { run: Run; session: Promise<number> } | undefined;

  /** Rejects with an {@link EngineError}, as when the run has no such step. */
  async at(run: Run, step: number): Promise<Frame> {
    if (this.#open && !sameRun(this.#open.run, run)) this.stop();
    const watched = { source: run.source, algorithm: run.algorithm, second_pass: run.secondPass };
    this.#open ??= { run, session: this.#worker.call("trace_open", watched) };
    const open = this.#open;
    try {
      return await this.#worker.call("trace_frame", { session: await open.session, ask: step });
    } catch (thrown) {
      if (EngineError.from(thrown).isFatal && this.#open === open) this.#open = undefined;
      throw thrown;
    }
  }

  stop(): void {
    this.#open = undefined;
    this.#worker.stop();
  }
}
