import { useLayoutEffect, useRef } from "preact/hooks";
import { useStable } from "./stable";

/**
 * Keeps a list's last match of `selector` in view, or else one of its ends, when `contents` or its size change.
 * Nothing around the list scrolls.
 */
export function useReveal(selector: string, rest: "top" | "bottom", contents: unknown) {
  const ref = useRef<HTMLOListElement>(null);
  const reveal = useStable(() => {
    const list = ref.current;
    if (list === null || list.scrollHeight <= list.clientHeight) return;
    list.scrollTop = rest === "top" ? 0 : list.scrollHeight;
    for (const item of list.querySelectorAll(selector)) {
      const [outer, inner] = [list.getBoundingClientRect(), item.getBoundingClientRect()];
      list.scrollTop += Math.min(0, inner.top - outer.top) + Math.max(0, inner.bottom - outer.bottom);
    }
  });
  useLayoutEffect(reveal, [reveal, contents]);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(reveal);
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, [reveal]);
  return ref;
}
