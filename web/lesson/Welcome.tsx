import { useState } from "preact/hooks";
import { load, store } from "../state/storage";
import { Icon } from "../ui/Icon";
import "./welcome.css";

/** What the page is for, said to a newcomer until they close it. */
export function Welcome({ onStart }: { onStart: () => void }) {
  const [closed, setClosed] = useState(() => load("welcome").closed === true);
  if (closed) return null;
  const close = () => {
    store("welcome", { closed: true });
    setClosed(true);
  };
  return (
    <section class="welcome" aria-label="Welcome">
      <p>
        This page solves systems of polynomial equations, and shows each step of the Proper-Cover algorithm.
        Type your own, or learn how it works.
      </p>
      <button type="button" class="button primary" onClick={onStart}>
        Start lesson 1
      </button>
      <button type="button" class="button quiet push" aria-label="Close the welcome" onClick={close}>
        <Icon name="close" />
      </button>
    </section>
  );
}
