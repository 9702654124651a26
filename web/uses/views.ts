import { ComparePanel } from "./ComparePanel";
import { GroebnerPanel } from "./GroebnerPanel";
import { MemberPanel } from "./MemberPanel";
import { SolutionsPanel } from "./SolutionsPanel";
import { TablePanel } from "./TablePanel";

/** The tabs after Run and Answer. Links name them by id. */
export const USES = [
  { id: "solutions", title: "Solutions", Panel: SolutionsPanel },
  { id: "groebner", title: "Gröbner", Panel: GroebnerPanel },
  { id: "member", title: "Membership", Panel: MemberPanel },
  { id: "compare", title: "Compare", Panel: ComparePanel },
  { id: "table", title: "Paper’s table", Panel: TablePanel },
] as const;
