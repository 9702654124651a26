// Downloads that the answer and the step do not need wait for the first pause in the engine's work.

const PAUSE_MS = 300;
/** A long computation may have no pause. */
const LONGEST_WAIT_MS = 5000;

let open = 0;
let pause: ReturnType<typeof setTimeout> | undefined;
let replies = 0;
let arrive: () => void;

export const firstLull = new Promise<void>((resolve) => {
  arrive = resolve;
});

/** Every call of every worker passes through here. */
export function noted<Reply>(call: Promise<Reply>): Promise<Reply> {
  const settle = () => {
    if (replies++ === 0) setTimeout(arrive, LONGEST_WAIT_MS);
    if (--open === 0) pause = setTimeout(arrive, PAUSE_MS);
  };
  open++;
  clearTimeout(pause);
  call.then(settle, settle);
  return call;
}
