import { useEffect, useState } from "preact/hooks";

/** Presenter mode, in full screen where the browser allows that. Escape ends it either way. */
export function usePresenting(): [boolean, (presenting: boolean) => void] {
  const [presenting, setPresenting] = useState(false);
  useEffect(() => {
    if (!presenting) return;
    const listening = new AbortController();
    const { signal } = listening;
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || setPresenting(false), {
      signal,
    });
    addEventListener("keydown", (event) => event.key === "Escape" && setPresenting(false), { signal });
    return () => {
      listening.abort();
      if (document.fullscreenElement) document.exitFullscreen();
    };
  }, [presenting]);
  const change = (wanted: boolean) => {
    setPresenting(wanted);
    if (wanted && document.fullscreenEnabled) {
      document.documentElement.requestFullscreen().catch(() => "the window will do");
    }
  };
  return [presenting, change];
}
