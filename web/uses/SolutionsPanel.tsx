import { isBlank, type PanelProps, Sheet } from "./Sheet";
import { SolutionList } from "./SolutionList";

export function SolutionsPanel({ problem }: PanelProps) {
  return (
    <Sheet title="Solutions" blank={isBlank(problem)}>
      <SolutionList problem={problem} />
    </Sheet>
  );
}
