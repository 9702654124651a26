// What lets a panel skip the steps that leave it as it is.

import { Component, type ComponentChildren, type ComponentType, createElement } from "preact";
import { useCallback, useRef } from "preact/hooks";

/** A component that is drawn again only when a prop changes. The one in preact/compat would bring all of compat. */
export function memo<Props extends object>(inner: (props: Props) => ComponentChildren): ComponentType<Props> {
  return class extends Component<Props> {
    override shouldComponentUpdate(next: Props): boolean {
      const names = Object.keys({ ...this.props, ...next }) as (keyof Props)[];
      return names.some((name) => next[name] !== (this.props as Props)[name]);
    }

    override render() {
      return createElement(inner, this.props);
    }
  };
}

/** A function that never changes, and calls the latest `act`. */
export function useStable<Values extends unknown[], Result>(act: (...values: Values) => Result) {
  const latest = useRef(act);
  latest.current = act;
  return useCallback((...values: Values) => latest.current(...values), []);
}

/** The same object for as long as its JSON stays the same. */
export function useByValue<Value>(value: Value): Value {
  const json = JSON.stringify(value);
  const kept = useRef({ json, value });
  if (kept.current.json !== json) kept.current = { json, value };
  return kept.current.value;
}
