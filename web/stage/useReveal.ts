import { useLayoutEffect, useRef } from "preact/hooks";

/**
 * Keeps a list's last match of `selector` in view, or else one of its ends, when `contents` or its size change.
 * Nothing around the list scrolls.
 */
export function useReveal(selector: string, rest: "top" | "bottom", contents: unknown) {
  const ref = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    const list = ref.current;
    if (list === null) return;
    const reveal = () => {
      list.scrollTop = rest === "top" ? 0 : list.scrollHeight;
      for (const item of list.querySelectorAll(selector)) {
        const [outer, inner] = [list.getBoundingClientRect(), item.getBoundingClientRect()];
        list.scrollTop += Math.min(0, inner.top - outer.top) + Math.max(0, inner.bottom - outer.bottom);
      }
    };
    reveal();
    const observer = new ResizeObserver(reveal);
    observer.observe(list);
    return () => observer.disconnect();
  }, [contents]);
  return ref;
}
