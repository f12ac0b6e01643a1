import { fluidGroups } from '../../../physics/fluid';
import type { ChamberHistory } from '../../recording/history';
import type { ChamberProblem } from '../../scenario';
import { adiabaticShare, type Thermostats } from './thermostats';

/** The heat between facing thermostats over that of conduction alone, late in a run. */
export interface Nusselt {
  /** At the end if it is steady, and else its mean over the last quarter. */
  value: number;
  isSteady: boolean;
}

/** It is steady if both walls have stayed within this share of the last value for the last tenth of the run. */
const STEADY = 0.005;

export function nusseltOf(
  { scenario: { chamber }, fluid }: ChamberProblem,
  { warm, cold, gap, distance }: Thermostats,
  { times, wallHeat }: Pick<ChamberHistory, 'times' | 'wallHeat'>,
): Nusselt {
  const conduction = (fluid.conductivity * gap * chamber.width * chamber.height) / distance ** 2;
  const last = times.length - 1;
  const since = (share: number): number[] => {
    const first = Math.max(
      1,
      Math.min(
        last - 1,
        times.findIndex((time) => time >= share * times[last]),
      ),
    );
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  };
  const ofWalls = (i: number): number[] => [wallHeat[warm][i] / conduction, -wallHeat[cold][i] / conduction];
  const at = (i: number): number => (ofWalls(i)[0] + ofWalls(i)[1]) / 2;
  const isSteady = since(0.9)
    .flatMap(ofWalls)
    .every((value) => Math.abs(value / at(last) - 1) < STEADY);
  if (isSteady) return { value: at(last), isSteady };
  const late = since(0.75);
  const integral = late.reduce((sum, i) => sum + at(i) * (times[i] - times[i - 1]), 0);
  return { value: integral / (times[last] - times[late[0] - 1]), isSteady };
}

/** Steady flows in a square with insulated, sticking walls, at a Prandtl number of 0.71. */
const PUBLISHED = [
  { lighter: 'beside', rayleigh: 1e3, nusselt: 1.118, source: 'de Vahl Davis, 1983' },
  { lighter: 'beside', rayleigh: 1e4, nusselt: 2.243, source: 'de Vahl Davis, 1983' },
  { lighter: 'beside', rayleigh: 1e5, nusselt: 4.519, source: 'de Vahl Davis, 1983' },
  { lighter: 'beside', rayleigh: 1e6, nusselt: 8.825, source: 'Le Quéré, 1991' },
  { lighter: 'below', rayleigh: 1e4, nusselt: 2.158, source: 'Ouertatani et al., 2008' },
];

/** The published case that this is, if it is one. Its numbers may be off by what moves the Nusselt number about 0.1 %. */
export function publishedCase(
  problem: ChamberProblem,
  pair: Thermostats,
): { nusselt: number; source: string } | undefined {
  const { chamber, fluid } = problem;
  const isNear = (value: number, wanted: number, share: number): boolean =>
    Math.abs(value / wanted - 1) <= share;
  const isAlike =
    pair.areAlone &&
    !chamber.slip &&
    isNear(chamber.height, 1, 1e-3) &&
    isNear(fluidGroups(fluid).prandtl, 0.71, 0.01) &&
    adiabaticShare(problem, pair) < (pair.lighter === 'beside' ? 0.01 : 2e-3);
  return PUBLISHED.find(
    ({ lighter, rayleigh }) => isAlike && lighter === pair.lighter && isNear(pair.rayleigh, rayleigh, 4e-3),
  );
}
