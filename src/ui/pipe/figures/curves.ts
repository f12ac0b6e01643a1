import { onukiFerrell } from '../../../physics/erfc';
import type { Field } from '../../../physics/fields';
import { pistonTime } from '../../../physics/fluid';
import type { Range } from '../../../physics/numbers';
import { magnitude, union } from '../../../pipe/analysis/extent';
import { probeTrace } from '../../../pipe/analysis/traces';
import { restValue } from '../../../pipe/measures';
import { timeAt, type TimeWindow } from '../../../scenario/timeWindow';
import type { Run } from '../../../state/run/results';
import type { Series, Style } from '../../kit/plots/spec';
import type { Theme } from '../../kit/plots/theme';
import { ghostStyle } from './styles';
import { trustedUntil } from './useRunAxes';

/** A curve against time, in changes from rest. */
export interface Curve extends Series {
  /** The probe that it belongs to. */
  position: number;
  /** The value that its changes count from, where that may not be the plot's own. */
  rest?: number;
  /** Later values (s) do not set the axis. */
  trustedUntil?: number;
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

/** The values that curves take within a window. If they are all smaller than `least`, it is that much around zero. */
export function rangeInView(curves: Curve[], { from, to }: TimeWindow, least = 0): Range {
  const range = union([]);
  for (const { x, y, low = y, trustedUntil = Infinity } of curves) {
    const end = trustedUntil > from ? Math.min(to, trustedUntil) : to;
    for (let i = 0; i < x.length; i++) {
      if (x[i] < from || x[i] > end) continue;
      if (low[i] < range[0]) range[0] = low[i];
      if (y[i] > range[1]) range[1] = y[i];
    }
  }
  if (!(range[0] <= range[1])) return [0, 0];
  return magnitude(range) < least ? [-least, least] : range;
}
