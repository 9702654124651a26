import type { FunctionComponent } from "preact";
import type { View } from "../state/moment";
import type { PanelProps } from "./Sheet";

export interface UseProps extends PanelProps {
  onView: (view: View) => void;
  member: string;
  onMember: (member: string) => void;
}

interface Use {
  id: View;
  /** One without a title has no tab of its own. */
  title?: string;
  load: () => Promise<FunctionComponent<UseProps>>;
}

const groebner = () => import("./GroebnerPanel");

/** The views after the run and the answer. Links name them by id. */
export const USES: Use[] = [
  { id: "basis", title: "Gröbner", load: async () => (await groebner()).BasisPanel },
  { id: "groebner", load: async () => (await groebner()).GroebnerPanel },
  { id: "member", title: "Membership", load: async () => (await import("./MemberPanel")).MemberPanel },
  { id: "compare", title: "Compare", load: async () => (await import("./ComparePanel")).ComparePanel },
  { id: "table", title: "Paper’s table", load: async () => (await import("./TablePanel")).TablePanel },
];
