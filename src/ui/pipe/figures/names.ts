import { formatNumber } from '../../../physics/format';
import { METHODS } from '../../../pipe/methods/methods';
import type { Run } from '../../../state/run/results';

export function probeName(position: number): string {
  return position === 0 ? 'Front' : position === 1 ? 'Rear' : `x/X = ${formatNumber(position, 4)}`;
}

export function runName({ variant, method }: Run): string {
  return variant ?? METHODS[method].label;
}
