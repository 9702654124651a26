import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

interface Props<Item> {
  items: Item[];
  few: number;
  /** In the plural. */
  noun: string;
  children: (item: Item, index: number) => ComponentChildren;
}

/** Typesetting many more at once would hold up the page. */
const MORE = 100;

/** The beginning of a list, with a button for more. */
export function FirstFew<Item>({ items, few, noun, children }: Props<Item>) {
  const [opened, setOpened] = useState({ items, more: 0 });
  const more = opened.items === items ? opened.more : 0;
  const shown = items.length <= few + more + 1 ? items.length : few + more;
  return (
    <>
      {items.slice(0, shown).map(children)}
      {shown < items.length && (
        <button
          type="button"
          class="button answer-more"
          onClick={() => setOpened({ items, more: more + MORE })}
        >
          {items.length - shown} more {noun}
        </button>
      )}
    </>
  );
}
