/** About what a sentence and its first lines of working take, in pixels. */
const LEAST_SHOWN = 200;

/**
 * In one column the player can be on the screen while the step is still under it, and this scrolls to the step.
 * Whoever has scrolled on to a list or a picture is left there, unless a task is to follow, which needs the room.
 */
export function bringStepUp(stage: HTMLElement | null, forTask: boolean): void {
  if (stage?.dataset.layout !== "narrow") return;
  const [scene, player] = [stage.querySelector(".scene"), stage.querySelector(".player")];
  if (!scene || !player) return;
  if (forTask) scene.scrollIntoView();
  else if (player.getBoundingClientRect().top - scene.getBoundingClientRect().top < LEAST_SHOWN) {
    scene.parentElement?.scrollIntoView();
  }
}
