import { OnDemand } from "../ui/OnDemand";
import type { Navigation } from "./Navigation";
import { useMoment } from "./useMoment";

const guide = () => import("../lesson/Guide").then((module) => module.Guide);

/** A lesson, a tour or the tour's editor, which stand in place of the sidebar and the view. */
export function Guided({ navigation }: { navigation: Navigation }) {
  return <OnDemand load={guide} props={{ moment: useMoment(navigation), steering: navigation }} />;
}
