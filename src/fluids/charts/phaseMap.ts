import { type Fluid, fluidGroups, pistonTime } from '../../physics/fluid';
import type { Range } from '../../physics/numbers';
import { CATALOGUE, type FluidId } from '../catalogue';
import { densityAt } from '../density';
import { saturationAt } from '../saturation';
import { stateAt } from '../state';
import type { PhaseWindow, Plane } from './phasePlane';

const QUANTITIES = {
  gamma: (fluid: Fluid): number => fluidGroups(fluid).gamma,
  pistonShare: (fluid: Fluid): number => fluidGroups(fluid).pistonShare,
  pistonTime,
  diffusivity: (fluid: Fluid): number => fluidGroups(fluid).diffusivity,
};
export type MapQuantity = keyof typeof QUANTITIES;

const ISOTHERMS = 400;
const POINTS_PER_BRANCH = 32;
/** Of one isotherm: two branches with a point between them. */
const POINTS = 2 * POINTS_PER_BRANCH + 1;

/**
 * A quantity along evenly spaced isotherms. Each is sampled by density, in which the critical peak is broad,
 * so it comes out sharp against pressure too, with no root to find.
 */
export interface PhaseMap {
  plane: Plane;
  temperature: Range;
  /** Pressure or density, rising along each isotherm. */
  levels: Float64Array;
  /** The logarithm of the quantity; NaN under the dome. */
  logs: Float32Array;
}

export interface MapRequest {
  id: FluidId;
  quantity: MapQuantity;
  /** Of the pipe, in m. */
  length: number;
  window: PhaseWindow;
}

function densitiesInView(id: FluidId, plane: Plane, temperature: number, [low, high]: Range): Range {
  const { maxPressure } = CATALOGUE[id];
  const ends = [Math.max(low, 1e-5 * high), high];
  const densest = densityAt(id, temperature, maxPressure);
  return ends.map((end) =>
    plane === 'density' ? Math.min(end, densest) : densityAt(id, temperature, Math.min(end, maxPressure)),
  ) as Range;
}

export function* phaseMap(
  { id, quantity, length, window }: MapRequest,
  plane: Plane,
): Generator<void, PhaseMap> {
  const { criticalDensity } = CATALOGUE[id];
  const levels = new Float64Array(ISOTHERMS * POINTS);
  const logs = new Float32Array(ISOTHERMS * POINTS);
  const [coldest, hottest] = window.temperature;
  for (let row = 0; row < ISOTHERMS; row++) {
    const temperature = coldest + ((hottest - coldest) * row) / (ISOTHERMS - 1);
    const [low, high] = densitiesInView(id, plane, temperature, window[plane]);
    const saturation = saturationAt(id, temperature);
    const vapour = Math.min(high, saturation?.vapourDensity ?? criticalDensity);
    const liquid = Math.max(low, saturation?.liquidDensity ?? criticalDensity);
    let at = row * POINTS;
    const branch = (from: number, to: number): void => {
      for (let i = 0; i < POINTS_PER_BRANCH; i++, at++) {
        const share = (1 - Math.cos((Math.PI * i) / (POINTS_PER_BRANCH - 1))) / 2;
        const state = stateAt(id, temperature, from + (to - from) * share);
        levels[at] = state[plane];
        logs[at] = Math.log(QUANTITIES[quantity](state, length));
      }
    };
    branch(Math.min(low, vapour), vapour);
    levels[at] = levels[at - 1];
    logs[at] = saturation ? NaN : logs[at - 1];
    at++;
    branch(liquid, Math.max(high, liquid));
    yield;
  }
  return { plane, temperature: window.temperature, levels, logs };
}

/** The logarithms on one isotherm at these levels, which rise or fall steadily. */
function alongIsotherm({ levels, logs }: PhaseMap, row: number, wanted: Float64Array): Float64Array {
  const [first, last] = [row * POINTS, (row + 1) * POINTS - 1];
  let at = first;
  return wanted.map((level) => {
    if (!(level >= levels[first] && level <= levels[last])) return NaN;
    while (levels[at + 1] < level) at++;
    while (levels[at] > level) at--;
    const share = (level - levels[at]) / (levels[at + 1] - levels[at]) || 0;
    return logs[at] + share * (logs[at + 1] - logs[at]);
  });
}

const centres = (edges: Float64Array): Float64Array => edges.slice(1).map((edge, i) => (edge + edges[i]) / 2);

/** A value for each pixel between these edges, row after row. Temperature runs across with pressure, and up with density. */
export function sampleMap(map: PhaseMap, x: Float64Array, y: Float64Array): Float32Array {
  const [columns, rows] = [x.length - 1, y.length - 1];
  const isAcross = map.plane === 'pressure';
  const [temperatures, levels] = (isAcross ? [x, y] : [y, x]).map(centres);
  const [coldest, hottest] = map.temperature;
  const values = new Float32Array(columns * rows).fill(NaN);
  const known: Float64Array[] = [];
  const isotherm = (row: number): Float64Array => (known[row] ??= alongIsotherm(map, row, levels));
  temperatures.forEach((temperature, i) => {
    const place = ((temperature - coldest) / (hottest - coldest)) * (ISOTHERMS - 1);
    if (!(place >= 0 && place <= ISOTHERMS - 1)) return;
    const row = Math.min(ISOTHERMS - 2, Math.floor(place));
    const [colder, warmer, share] = [isotherm(row), isotherm(row + 1), place - row];
    const nearer = share < 0.5 ? colder : warmer;
    for (let j = 0; j < levels.length; j++) {
      const log = colder[j] + share * (warmer[j] - colder[j]);
      values[isAcross ? j * columns + i : i * columns + j] = Math.exp(Number.isNaN(log) ? nearer[j] : log);
    }
  });
  return values;
}

/** All the values of some maps, and all but the outermost few, which would leave no colours for the rest. */
export function mapLimits(maps: PhaseMap[], quantity: MapQuantity): { all: Range; most: Range } {
  const logs = Float32Array.from(maps.flatMap((map) => [...map.logs.filter(Number.isFinite)])).sort();
  const at = (share: number): number => Math.exp(logs[Math.round(share * (logs.length - 1))]);
  // Least is cut from the end that the critical point has.
  const most: Range = quantity === 'gamma' ? [at(0), at(0.99)] : [at(0.01), at(0.96)];
  return { all: [at(0), at(1)], most };
}
