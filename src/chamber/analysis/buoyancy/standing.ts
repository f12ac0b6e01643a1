import { formatNumber, formatPercent } from '../../../physics/format';
import type { ChamberProblem } from '../../scenario';
import { adiabaticShare, facingThermostats, onsetOf } from './thermostats';

/** The adiabatic gradient is mentioned once it raises the onset by this share. */
const WORTH_TELLING = 0.01;

/** The Rayleigh number between facing thermostats, and in a sentence or two what to expect of it. */
export interface Standing {
  rayleigh: number;
  meaning: string;
}

export function rayleighStanding(problem: ChamberProblem): Standing | undefined {
  const pair = facingThermostats(problem);
  if (!pair || pair.gap === 0 || problem.chamber.nu === 0) return undefined;
  const { rayleigh, lighter, areAlone } = pair;
  const standing = (meaning: string): Standing => ({ rayleigh, meaning });
  if (problem.chamber.B === 0) return standing('This fluid does not expand, so nothing is buoyant.');
  if (rayleigh === 0) return standing('Without weight, nothing is buoyant.');
  if (lighter === 'beside') return standing('Heated from the side, the fluid flows at any Rayleigh number.');
  const others = areAlone ? '' : ' The other walls or the wires can stir it anyway.';
  if (lighter === 'above') return standing(`The lighter fluid is on top, so the layer is stable.${others}`);

  const { critical, threshold, drive } = onsetOf(problem, pair);
  const [limit, onset] = [critical, threshold].map((value) => formatNumber(value, 4));
  const isRaised = threshold > critical * (1 + WORTH_TELLING);
  if (drive <= 1 && rayleigh > critical) {
    const share = adiabaticShare(problem, pair);
    const taken = share < 1 ? `${formatPercent(share, 2)} of the gap` : 'the whole gap';
    return standing(
      `Past Rayleigh’s limit of ${limit} for this shape, yet stable: the adiabatic gradient takes up ${taken}, and raises the onset to ${onset}.${others}`,
    );
  }
  const ratio = rayleigh / threshold;
  const how = drive <= 1 ? 'Stable: below' : ratio < 1.05 ? 'Just past' : `${formatNumber(ratio, 2)} times`;
  const raised = isRaised ? ` (${limit} without the adiabatic gradient)` : '';
  return standing(`${how} the onset, which is ${onset} for this shape${raised}.${drive <= 1 ? others : ''}`);
}
