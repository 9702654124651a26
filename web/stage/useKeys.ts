import { useLayoutEffect, useRef } from "preact/hooks";
import type { Player } from "./usePlayer";

const TEXT =
  'textarea, [contenteditable]:not([contenteditable="false"]), input:not([type="range"], [type="checkbox"], [type="radio"])';
const CONTROLS = "button, a, summary, select, input";
/** Controls that use the arrows themselves. The timeline moves as the player does. */
const STEERED = 'select, [type="radio"], [role="tab"], [role^="menu"], [type="range"]:not(.scrubber)';

function command(player: Player, { key, shiftKey }: KeyboardEvent): (() => void) | undefined {
  const direction = shiftKey ? -1 : 1;
  const commands: Record<string, () => void> = {
    ArrowRight: () => player.move(1),
    ArrowDown: () => player.move(1),
    PageDown: () => player.move(1),
    ArrowLeft: () => player.move(-1),
    ArrowUp: () => player.move(-1),
    PageUp: () => player.move(-1),
    Home: player.first,
    End: player.last,
    " ": player.toggle,
    d: () => player.jump("discards", direction),
    m: () => player.jump("multipliers", direction),
    s: () => player.jump("scalars", direction),
  };
  return commands[key.length === 1 ? key.toLowerCase() : key];
}

/**
 * The player's keys, for the whole window. A control that was reached with the keyboard keeps its own keys.
 * One that was merely clicked gives them up, so that a clicker works on after the mouse has been used.
 */
export function useKeys(player: Player | undefined): void {
  const latest = useRef(player);
  latest.current = player;
  useLayoutEffect(() => {
    let byPointer = false;
    const onPointerDown = () => {
      byPointer = true;
    };
    const onKeyDown = (event: KeyboardEvent) => {
      if (event.key === "Tab") byPointer = false;
      const act = latest.current && command(latest.current, event);
      const target = event.target instanceof HTMLElement ? event.target : document.body;
      const modified = event.ctrlKey || event.metaKey || event.altKey;
      if (
        !act ||
        modified ||
        event.defaultPrevented ||
        target.closest(TEXT) ||
        document.querySelector("dialog[open]")
      )
        return;
      // Up and down scroll a reason that has the focus.
      if (target.matches(".reason-body") && /^Arrow(Up|Down)$/.test(event.key)) return;
      const ownKey =
        target.matches(STEERED) ||
        (event.key === " " && target.matches(CONTROLS) && !target.matches(".scrubber"));
      if (ownKey && !byPointer) return;
      if (ownKey) target.blur();
      event.preventDefault();
      act();
    };
    addEventListener("pointerdown", onPointerDown, true);
    addEventListener("keydown", onKeyDown);
    return () => {
      removeEventListener("pointerdown", onPointerDown, true);
      removeEventListener("keydown", onKeyDown);
    };
  }, []);
}
