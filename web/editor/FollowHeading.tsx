import { useLayoutEffect } from "preact/hooks";

interface Props {
  /** The user has just typed or pasted this text, so no link or draft depends on its ring. */
  isNew: boolean;
  onFollow: () => void;
}

/** For a text whose heading, such as "Solve for x:", would change its ring. */
export function FollowHeading({ isNew, onFollow }: Props) {
  useLayoutEffect(() => {
    if (isNew) onFollow();
  });
  return (
    <button type="button" class="button" onClick={onFollow}>
      Follow the heading
    </button>
  );
}
