import { useEffect, useState } from "preact/hooks";

/** A value once it has stood for a while. It goes at once, and once it is shown it changes at once. */
export function useLingering<Value>(value: Value | undefined, milliseconds: number): Value | undefined {
  const [shown, setShown] = useState(false);
  useEffect(() => {
    if (value === undefined) return setShown(false);
    const timer = setTimeout(() => setShown(true), milliseconds);
    return () => clearTimeout(timer);
  }, [value, milliseconds]);
  return shown ? value : undefined;
}
