import { onukiFerrell } from '../../../physics/erfc';
import type { Field } from '../../../physics/fields';
import { pistonTime } from '../../../physics/fluid';
import { probeTrace } from '../../../pipe/analysis/traces';
import { restValue } from '../../../scenario/measures';
import { timeAt, type TimeWindow } from '../../../scenario/timeWindow';
import type { Run } from '../../../state/run/results';
import type { Style, Theme } from '../../kit/plots/theme';
import { ghostStyle } from '../../kit/results/styles';
import type { TimeCurve } from '../../kit/results/timeAxis';
import { trustedUntil } from './useRunAxes';

export interface Curve extends TimeCurve {
  /** The probe that it belongs to. */
  position: number;
  /** The value that its changes count from, where that may not be the plot's own. */
  rest?: number;
}

export function probeCurve(run: Run, field: Field, position: number, name: string, style: Style): Curve {
  return {
    name,
    position,
    rest: restValue(run.problem, field),
    trustedUntil: trustedUntil(run),
    ...probeTrace(run.frames, field, position),
    ...style,
  };
}

export function ghostCurves(
  ghost: Run | undefined,
  field: Field,
  positions: number[],
  theme: Theme,
): Curve[] {
  if (!ghost) return [];
  return positions.map((position, i) => ({
    ...probeCurve(ghost, field, position, 'Pinned', ghostStyle(theme)),
    unlisted: i > 0,
  }));
}

/** Onuki and Ferrell's curve for the bulk, where it applies: a temperature step at the front of an insulated pipe. */
export function theoryCurves({ problem }: Run, field: Field, window: TimeWindow, theme: Theme): Curve[] {
  const { front, rear, length } = problem.scenario;
  if (field !== 'temperature' || front.kind !== 'temperature' || rear.kind !== 'insulated') return [];
  const x = Array.from({ length: 401 }, (_, i) => timeAt(window, i / 400));
  const unit = pistonTime(problem.fluid, length);
  // Their step is sudden; a gradual one acts like a sudden one at its middle.
  const y = x.map((time) => front.rise * onukiFerrell(Math.max(0, time - front.riseTime / 2) / unit));
  return [{ name: 'Onuki–Ferrell', position: 1, x, y, colour: theme.ink, line: 'dot', weight: 0.8 }];
}
