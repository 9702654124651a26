import { useState } from "preact/hooks";
import { load, store } from "./storage";

export interface Preferences {
  /** Null follows the system. */
  theme: "light" | "dark" | null;
  /** Multiplies the presenter's type size. */
  typeScale: number;
}

export const TYPE_SCALE = { least: 0.7, most: 1.6, step: 0.1 };

function loadPreferences(): Preferences {
  const { theme, typeScale } = load("preferences");
  const usable =
    typeof typeScale === "number" && typeScale >= TYPE_SCALE.least && typeScale <= TYPE_SCALE.most;
  return { theme: theme === "light" || theme === "dark" ? theme : null, typeScale: usable ? typeScale : 1 };
}

export function usePreferences(): [Preferences, (change: Partial<Preferences>) => void] {
  const [preferences, setPreferences] = useState(loadPreferences);
  const change = (some: Partial<Preferences>) => {
    const changed = { ...preferences, ...some };
    store("preferences", changed);
    setPreferences(changed);
  };
  return [preferences, change];
}
