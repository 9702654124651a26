import { ComparePanel } from "./ComparePanel";
import { BasisPanel, GroebnerPanel } from "./GroebnerPanel";
import { MemberPanel } from "./MemberPanel";
import { TablePanel } from "./TablePanel";

/** The views after the run and the answer. Links name them by id. One without a title has no tab of its own. */
export const USES = [
  { id: "basis", title: "Gröbner", Panel: BasisPanel },
  { id: "groebner", Panel: GroebnerPanel },
  { id: "member", title: "Membership", Panel: MemberPanel },
  { id: "compare", title: "Compare", Panel: ComparePanel },
  { id: "table", title: "Paper’s table", Panel: TablePanel },
] as const;
