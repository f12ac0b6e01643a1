import { useMemo } from 'react';
import type { ChamberInspection } from '../../../chamber/analysis/inspect';
import { useDisplay } from '../../../state/app/display';
import { useDrag } from '../../../state/app/drag';
import { useChamberResults } from '../../../state/chamber/results';
import { useChamberProblem } from '../../../state/chamber/scenario';
import { methodsInView } from '../../../state/run/plan';
import { useJob } from '../../../state/run/useJob';

/** Of the scenario that the plots show. In a drag it may be a moment behind them, or its warnings would blink. */
export function useInspection(): ChamberInspection | undefined {
  const edited = useChamberProblem(({ scenario }) => scenario);
  const scenario = useChamberResults(({ runs }) => runs.at(0)?.problem.scenario) ?? edited;
  const view = useDisplay(({ view }) => view);
  const isMoving = useDrag(({ isMoving }) => isMoving);
  const { output, pending } = useJob(
    'inspectChamber',
    useMemo(() => ({ scenario, methods: methodsInView(scenario, view) }), [scenario, view]),
  );
  return pending && !isMoving ? undefined : output;
}
