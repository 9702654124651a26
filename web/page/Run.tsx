import { useMemo } from "preact/hooks";
import { type Findings, fresh } from "../answer/useFindings";
import type { PointsView } from "../generated/types";
import type { Point } from "../stage/Plot";
import { Stage } from "../stage/Stage";
import type { Navigation } from "./Navigation";
import { useMoment } from "./useMoment";

/** The real solutions, for the plot that a system in two variables has. */
function plotted(points: PointsView | null | undefined): Point[] {
  if (points?.unknowns.length !== 2) return [];
  const real = points.rows.filter((row) => row.real).map(({ values }) => values.map(({ at }) => at[0]));
  const finite = real.filter((point) => point.every(Number.isFinite));
  return finite.map(([main = 0, parameter = 0]) => ({ main, parameter }));
}

/** The stage, at the page's moment. */
export function Run({ navigation, findings }: { navigation: Navigation; findings: Findings }) {
  const found = fresh(findings.points);
  const points = useMemo(() => plotted(found), [found]);
  const { source, algorithm, secondPass, family, level, step } = useMoment(navigation);
  return (
    <Stage
      source={source}
      algorithm={algorithm}
      secondPass={secondPass}
      family={family}
      step={step}
      points={points}
      level={level}
      onLevel={(chosen) => navigation.adjust({ level: chosen })}
      onStep={(to) => navigation.step(to)}
      onAlgorithm={(chosen, asFamily) => navigation.go({ algorithm: chosen, family: asFamily, step: 0 })}
      onSecondPass={(chosen) => navigation.go({ secondPass: chosen, step: 0 })}
    />
  );
}
