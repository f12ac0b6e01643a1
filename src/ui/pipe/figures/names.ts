import { formatNumber } from '../../../physics/format';
export function probeName(position: number): string {
  return position === 0 ? 'Front' : position === 1 ? 'Rear' : `x/X = ${formatNumber(position, 4)}`;
}
