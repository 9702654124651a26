import { useLayoutEffect, useState } from "preact/hooks";
import type { Moment } from "../state/moment";
import type { Navigation } from "./Navigation";

/** The moment, for the few components that must be drawn again at each step. */
export function useMoment(navigation: Navigation): Moment {
  const [, setMoment] = useState<Moment>();
  useLayoutEffect(() => {
    navigation.stepWatchers.add(setMoment);
    return () => void navigation.stepWatchers.delete(setMoment);
  }, [navigation]);
  return navigation.place.moment;
}
