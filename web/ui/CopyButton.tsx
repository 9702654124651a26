import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Icon } from "./Icon";
import { copy } from "./save";

interface Props {
  text: () => string | Promise<string>;
  /** For a button that shows only its icon. */
  label?: string;
  class?: string;
  children?: ComponentChildren;
}

export function CopyButton({ text, label, class: name = "", children }: Props) {
  const [copied, setCopied] = useState<boolean>();
  useEffect(() => {
    const timer = setTimeout(() => setCopied(undefined), 2000);
    return () => clearTimeout(timer);
  }, [copied]);
  const onClick = async () => {
    try {
      setCopied(await copy(await text()));
    } catch {
      setCopied(false);
    }
  };
  return (
    <button type="button" class={`button ${name}`} aria-label={label} title={label} onClick={onClick}>
      <Icon name={copied ? "check" : "copy"} />
      {copied === false ? "Could not copy" : children}
      <span class="visually-hidden" role="status">
        {copied && "Copied"}
      </span>
    </button>
  );
}
