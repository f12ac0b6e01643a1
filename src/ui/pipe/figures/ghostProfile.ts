import { profileTrace } from '../../../pipe/analysis/traces';
import { restValue } from '../../../scenario/measures';
import type { Run } from '../../../state/run/results';
import type { Series } from '../../kit/plots/spec';
import type { Theme } from '../../kit/plots/theme';
import type { FieldScale } from '../../kit/results/fieldScale';
import { ghostStyle } from '../../kit/results/styles';
import { frameAt } from './frameAt';

/** The pinned run's profile on another run's axes, whose pipe may be of another length and rest at another value. */
export function ghostProfile(
  ghost: Run,
  time: number,
  { problem }: Run,
  { field, axis }: FieldScale,
  theme: Theme,
): Series {
  const frame = frameAt(ghost, time);
  const named = { name: 'Pinned', ...ghostStyle(theme) };
  if (!frame) return { ...named, x: [], y: [] };
  const stretch = ghost.problem.scenario.length / problem.scenario.length;
  const shift = axis.unit?.offset ? restValue(ghost.problem, field) - restValue(problem, field) : 0;
  const { x, y, low } = profileTrace(frame, field);
  const shifted = (value: number): number => value + shift;
  return { ...named, x: x.map((position) => position * stretch), y: y.map(shifted), low: low?.map(shifted) };
}
