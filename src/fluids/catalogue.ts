import { InputError } from '../physics/errors';

export const FLUID_IDS = ['co2', 'water', 'sf6', 'nitrogen', 'xenon'] as const;
export type FluidId = (typeof FLUID_IDS)[number];

/** What can be said of a fluid without loading its equations. K, Pa and kg/m³. */
export interface CatalogueEntry {
  label: string;
  name: string;
  criticalTemperature: number;
  criticalPressure: number;
  criticalDensity: number;
  /** The triple point. */
  minTemperature: number;
  maxTemperature: number;
  maxPressure: number;
}

export const CATALOGUE: Record<FluidId, CatalogueEntry> = {
  co2: {
    label: 'CO₂',
    name: 'Carbon dioxide',
    criticalTemperature: 304.1282,
    criticalPressure: 7.3773e6,
    criticalDensity: 467.6,
    minTemperature: 216.592,
    maxTemperature: 1100,
    maxPressure: 800e6,
  },
  water: {
    label: 'H₂O',
    name: 'Water',
    criticalTemperature: 647.096,
    criticalPressure: 22.064e6,
    criticalDensity: 322,
    minTemperature: 273.16,
    maxTemperature: 1273,
    maxPressure: 1000e6,
  },
  sf6: {
    label: 'SF₆',
    name: 'Sulfur hexafluoride',
    criticalTemperature: 318.7232,
    criticalPressure: 3.754983e6,
    criticalDensity: 742.3,
    minTemperature: 223.555,
    maxTemperature: 625,
    maxPressure: 150e6,
  },
  nitrogen: {
    label: 'N₂',
    name: 'Nitrogen',
    criticalTemperature: 126.192,
    criticalPressure: 3.3958e6,
    criticalDensity: 313.3,
    minTemperature: 63.151,
    maxTemperature: 1000,
    maxPressure: 2200e6,
  },
  xenon: {
    label: 'Xe',
    name: 'Xenon',
    // The equation's own critical point, where its dome closes. The measured one is 289.733 K and 5.842 MPa.
    criticalTemperature: 289.73256833,
    criticalPressure: 5.8419136e6,
    criticalDensity: 1102.885,
    minTemperature: 161.405,
    maxTemperature: 750,
    maxPressure: 700e6,
  },
};

const OTHER_NAMES: Record<FluidId, string[]> = {
  co2: ['R744'],
  water: ['steam', 'R718'],
  sf6: ['sulphur hexafluoride'],
  nitrogen: ['R728'],
  xenon: [],
};

function plain(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]/g, '');
}

/** The fluid with this id, formula or name, whatever its case, spacing and subscripts. */
export function findFluid(name: string): FluidId {
  const wanted = plain(name);
  const found = FLUID_IDS.find((id) =>
    [id, CATALOGUE[id].label, CATALOGUE[id].name, ...OTHER_NAMES[id]].some(
      (known) => plain(known) === wanted,
    ),
  );
  if (found) return found;
  const shown = JSON.stringify(name.length > 40 ? `${name.slice(0, 39)}…` : name);
  throw new InputError(`fluid.name is ${shown}, an unknown fluid; use one of ${FLUID_IDS.join(', ')}`);
}

/** A caution for states within 0.1 K of the critical temperature and 30 % of the critical density. */
export function accuracyNote(id: FluidId, temperature: number, density: number): string | undefined {
  const { label, criticalTemperature, criticalDensity } = CATALOGUE[id];
  const isNear =
    Math.abs(temperature - criticalTemperature) <= 0.1 + 1e-9 &&
    Math.abs(density / criticalDensity - 1) <= 0.3;
  if (!isNear) return undefined;
  return (
    `Within 0.1 K of the critical point the equations for ${label} lose accuracy: ` +
    'they are fits, and miss the true divergence of heat capacity, compressibility and conductivity.'
  );
}

/** Bulk over shear viscosity has no reference equation: these are the values of Takács et al., and 0 elsewhere. */
export function assumedBulkViscosityRatio(id: FluidId, density: number): number {
  if (id === 'co2') return density > 100 ? 6 : 0.4;
  return id === 'water' && density > CATALOGUE.water.criticalDensity ? 3 : 0;
}
