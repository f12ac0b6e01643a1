import { formatPercent } from '../physics/format';
import type { Fix } from './verdict';

/** A number of cells, rounded up to two digits. */
export function roundedUp(cells: number): number {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(cells)) - 1);
  return unit * Math.ceil(cells / unit - 1e-7);
}

/** Scales the heating to a round share with some room below `allowed`. */
export function gentlerHeating<Scenario>(
  allowed: number,
  scale: (share: number) => Partial<Scenario>,
): Fix<Scenario> {
  const unit = 10 ** Math.floor(Math.log10(0.85 * allowed));
  const share = Number((Math.floor((0.85 * allowed) / unit) * unit).toPrecision(1));
  return { label: `Scale the heating to ${formatPercent(share)}`, changes: scale(share) };
}
