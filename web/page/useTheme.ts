import { useLayoutEffect, useState } from "preact/hooks";
import type { Preferences } from "../state/preferences";

type Choice = Preferences["theme"];

export interface Theme {
  dark: boolean;
  flip: () => void;
}

const systemDark = matchMedia("(prefers-color-scheme: dark)");

/** A link's theme holds until the user flips it. Then the user's choice does, and otherwise the system's. */
export function useTheme(linked: Choice, preferred: Choice, onPrefer: (choice: Choice) => void): Theme {
  const [system, setSystem] = useState(systemDark.matches);
  const [flipped, setFlipped] = useState(false);
  const chosen = (flipped ? null : linked) ?? preferred;
  const dark = chosen === null ? system : chosen === "dark";
  useLayoutEffect(() => {
    systemDark.onchange = () => setSystem(systemDark.matches);
    document.documentElement.dataset.theme = dark ? "dark" : "light";
  }, [dark]);
  const flip = () => {
    setFlipped(true);
    const other = dark ? "light" : "dark";
    // Flipping back to what the system wants follows the system again.
    onPrefer(dark === system ? other : null);
  };
  return { dark, flip };
}
