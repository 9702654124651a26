import type { ComponentChildren } from "preact";
import { useEffect, useErrorBoundary } from "preact/hooks";

interface Props {
  /** When this changes, a part that has failed is tried again. */
  resetOn: unknown;
  children: ComponentChildren;
}

/** Keeps a fault in one part of the page from taking the others, and the user's text, with it. */
export function Boundary({ resetOn, children }: Props) {
  const [fault, reset]: [unknown, () => void] = useErrorBoundary((thrown: unknown) => reportError(thrown));
  // biome-ignore lint/correctness/useExhaustiveDependencies: resetting at each new fault would repeat it for ever.
  useEffect(() => {
    if (fault) reset();
  }, [resetOn]);
  if (!fault) return <>{children}</>;
  return (
    <div class="notice bad" role="alert">
      <p>This part of the page failed, through no fault of your input: {String(fault)}</p>
      <button type="button" class="button" onClick={reset}>
        Try again
      </button>
    </div>
  );
}
