import { type ReactElement, useCallback, useMemo, useRef } from 'react';
import { type Difference, differenceOf, usualGap } from '../../../chamber/analysis/sampling';
import type { FieldFrame } from '../../../chamber/recording/history';
import type { Field } from '../../../physics/fields';
import { formatPercent } from '../../../physics/format';
import { magnitude } from '../../../physics/numbers';
import { fieldMeasure } from '../../../scenario/measures';
import { useFields } from '../../../state/chamber/fields';
import type { ChamberRun } from '../../../state/chamber/results';
import { formatShown, roundRange } from '../../kit/plots/axes';
import { Figure } from '../../kit/plots/Figure';
import type { FigureSpec } from '../../kit/plots/spec';
import { useCursor } from '../../kit/plots/useCursor';
import { useHeld } from '../../kit/plots/useHeld';
import { useUnitChoice } from '../../kit/results/fieldScale';
import { useChamberBox } from './FieldFigure';
import { FIELD_FEED, frameNow, methodName, quantityName, useShownProblem } from './live';
import { fieldRaster, paintChamber } from './paintChamber';
import type { ChamberScale } from './scales';

/** Below this share of a field's scale, a difference or a norm may be nothing but the rounding of its frames. */
const FAINTEST = 1e-6;

const differences = new WeakMap<FieldFrame, { reference: FieldFrame; difference: Difference }>();

/** How a run differs from the reference at the cursor, worked out once for each frame. */
function differenceNow(run: ChamberRun, other: ChamberRun, field: Field): Difference | undefined {
  const [own, reference] = [frameNow(run.method, field), frameNow(other.method, field)];
  if (!own || !reference) return undefined;
  if (differences.get(own)?.reference !== reference)
    differences.set(own, { reference, difference: differenceOf(own, reference) });
  return differences.get(own)!.difference;
}

const keep = (before: number): number => before;

/** The size that the colours of these runs' differences reach, judged along the line over the whole run. Memoise `runs`. */
export function useDifferenceSize(runs: ChamberRun[], reference: ChamberRun, scale: ChamberScale): number {
  const { field } = scale;
  const whole = magnitude(scale.colours.range);
  const fitted = useMemo(() => {
    const { times, along } = reference.history;
    const gaps = runs.map(({ history }) =>
      usualGap(history.times, history.along[field], times, along[field]),
    );
    const gap = Math.max(...gaps) || whole;
    return roundRange([0, Math.max(FAINTEST * whole, Math.min(whole, gap))])[1];
  }, [runs, reference, field, whole]);
  return useHeld(fitted, keep);
}

interface Pair {
  run: ChamberRun;
  reference: ChamberRun;
  scale: ChamberScale;
}

/** How far a run is from the reference at the cursor. Only against the exact solution is that an error. */
export function MethodError({ run, reference, scale }: Pair): ReactElement {
  const text = useRef<HTMLSpanElement>(null);
  const [isError, name] = [reference.method === 'exact', methodName(reference)];
  useCursor(
    useCallback(() => {
      const difference = differenceNow(run, reference, scale.field);
      const show = (words: string): void => void (text.current!.textContent = words);
      if (!difference) return show('not computed');
      if (!(difference.norm > FAINTEST * magnitude(scale.colours.range))) return show('no signal');
      const size = difference.relative < 1e-5 ? '< 0.001 %' : formatPercent(difference.relative, 3);
      show(isError ? `error ${size}` : `${size} from ${name}`);
    }, [run, reference, scale, isError, name]),
    FIELD_FEED,
  );
  return (
    <span
      ref={text}
      // Room for its longest wording, so that playback moves no plot.
      style={{ width: `${isError ? 7.8 : 8 + 0.53 * name.length}em` }}
      className="method-score method-error"
      title={`The L2 norm of the difference from ${name} over the chamber at the cursor, relative to that of ${name}`}
    />
  );
}

/** A run's field less the reference's, at the cursor. `size` is from `useDifferenceSize`. */
export function DifferenceFigure({ run, reference, scale, size }: Pair & { size: number }): ReactElement {
  const problem = useShownProblem(run);
  const box = useChamberBox(problem);
  const choice = useUnitChoice();
  const { field } = scale;
  const isClipped = useFields(
    () => magnitude(differenceNow(run, reference, field)?.range ?? [0, 0]) > 1.03 * size,
  );
  const spec = useMemo((): FigureSpec => {
    const measure = fieldMeasure(problem, field, size, { ...choice, absolute: false });
    const [own, other] = [methodName(run), methodName(reference)];
    return {
      ...box,
      id: `difference-${run.method}`,
      title: `${own} − ${other}`,
      summary: `${quantityName(field)} by ${own} less that by ${other}, over the chamber at the cursor’s time. Colours run to ${formatShown(size, measure.unit, 3)} either side of zero${isClipped ? ', with some values beyond that' : ''}.`,
      runs: [run],
      raster: fieldRaster(
        () => differenceNow(run, reference, field),
        { ...measure, colours: { range: [-size, size], diverging: true, clipped: [isClipped, isClipped] } },
        problem.chamber,
      ),
      draw: (context, view, theme) =>
        paintChamber(context, frameNow(run.method, field), scale, problem, view, theme, {}),
    };
  }, [run, reference, scale, field, size, isClipped, problem, box, choice]);
  return <Figure spec={spec} />;
}
