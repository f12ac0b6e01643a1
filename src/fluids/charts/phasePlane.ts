import type { NamedFluid } from '../../physics/fluid';
import { formatQuantity } from '../../physics/format';
import type { Range } from '../../physics/numbers';
import { CATALOGUE, type FluidId } from '../catalogue';
import { densityAt } from '../density';
import { isTwoPhase, saturationAt } from '../saturation';

/** A phase diagram, by the quantity that it plots with temperature. */
export type Plane = 'pressure' | 'density';

/** The part of the phase diagrams in view: K, Pa and kg/m³. */
export type PhaseWindow = Record<'temperature' | Plane, Range>;

/** K. A dragged state comes no closer to the critical point. */
const CLOSEST = 1e-3;

/** Everything from the triple point up, or `reach` kelvins to either side of the critical point. */
export function phaseWindow(id: FluidId, reach?: number): PhaseWindow {
  const { criticalTemperature, criticalPressure, criticalDensity, minTemperature } = CATALOGUE[id];
  if (reach === undefined) {
    return {
      temperature: [minTemperature, 1.3 * criticalTemperature],
      pressure: [0, 2.2 * criticalPressure],
      density: [0, 1.04 * saturationAt(id, minTemperature)!.liquidDensity],
    };
  }
  const around = (centre: number, share: number): Range => [
    centre * Math.max(0, 1 - share),
    centre * (1 + share),
  ];
  // The boiling line has d ln p/d ln T of 6 to 8, and the dome widens about as the cube root of Tc − T.
  const t = reach / criticalTemperature;
  return {
    temperature: around(criticalTemperature, t),
    pressure: around(criticalPressure, 9 * t),
    density: around(criticalDensity, 2.8 * Math.cbrt(t)),
  };
}

export interface Placement {
  fluid: NamedFluid;
  /** The pressure or density where it is drawn. */
  level: number;
  /** Why it is not where it was asked to be. */
  held?: string;
}

const span = ([low, high]: Range): number => high - low;
const clamp = (value: number, [low, high]: Range): number => Math.max(low, Math.min(high, value));

/** Without the digits that no pointer can have meant. */
function tidy(value: number, range: Range): number {
  const step = 10 ** Math.floor(Math.log10(span(range) / 1000));
  return Number((Math.round(value / step) * step).toPrecision(12));
}

/** The point of the dome's edge that looks nearest in this window. */
function onDome(id: FluidId, temperature: number, density: number, window: PhaseWindow): Placement {
  const { criticalTemperature, criticalDensity } = CATALOGUE[id];
  const saturated = density < criticalDensity ? 'vapour' : 'liquid';
  const top = Number((criticalTemperature - CLOSEST).toPrecision(12));
  const edge = (at: number): number => saturationAt(id, at)![`${saturated}Density`];
  const distance = (at: number): number =>
    Math.hypot((at - temperature) / span(window.temperature), (edge(at) - density) / span(window.density));
  let best = { at: top, distance: distance(top) };
  for (let i = 1; i <= 100; i++) {
    const between = top - (top - temperature) * (i / 100) ** 2;
    const at = clamp(tidy(between, window.temperature), [Math.min(temperature, top), top]);
    const candidate = { at, distance: distance(at) };
    if (candidate.distance < best.distance) best = candidate;
  }
  return {
    fluid: { name: id, temperature: best.at, saturated },
    level: edge(best.at),
    held: `Held at saturated ${saturated}: under the dome liquid and vapour coexist, and the model has one phase.`,
  };
}

/** The state nearest to a point of a phase diagram that is in view and that the fluid can rest in. */
export function placeState(
  id: FluidId,
  plane: Plane,
  wanted: { temperature: number; level: number },
  window: PhaseWindow,
): Placement {
  const { label, minTemperature, maxTemperature, maxPressure, ...critical } = CATALOGUE[id];
  const inView = (value: number, range: Range): number => clamp(tidy(value, range), range);
  const temperature = clamp(inView(wanted.temperature, window.temperature), [minTemperature, maxTemperature]);
  const least = Number((span(window[plane]) / 1000).toPrecision(1));
  const most = plane === 'pressure' ? maxPressure : Math.floor(densityAt(id, temperature, maxPressure));
  const level = clamp(inView(wanted.level, window[plane]), [least, most]);
  const density = plane === 'density' ? level : densityAt(id, temperature, level);

  if (plane === 'density' && isTwoPhase(id, temperature, density))
    return onDome(id, temperature, density, window);
  if (
    Math.abs(temperature - critical.criticalTemperature) < 0.99 * CLOSEST &&
    Math.abs(density / critical.criticalDensity - 1) < 0.05
  ) {
    const above = Number((critical.criticalTemperature + CLOSEST).toPrecision(12));
    return {
      fluid: { name: id, temperature: above, density: critical.criticalDensity },
      level: plane === 'density' ? critical.criticalDensity : level,
      held: 'Held 1 mK above the critical point, where heat capacity and compressibility are infinite.',
    };
  }
  const isOutside =
    clamp(wanted.temperature, window.temperature) !== wanted.temperature ||
    clamp(wanted.level, window[plane]) !== wanted.level;
  const reasons: [boolean, string][] = [
    [
      temperature === minTemperature,
      `Held at the triple point, ${minTemperature} K: any colder, ${label} freezes.`,
    ],
    [level === most, `Held at ${formatQuantity(maxPressure, 'Pa')}, where the equations for ${label} end.`],
    [level === least, 'Held just above a vacuum: the pipe needs some fluid in it.'],
    [isOutside, 'Held at the edge of the diagram. To go further, zoom out or type the state.'],
  ];
  return {
    fluid: { name: id, temperature, [plane]: level },
    level,
    held: reasons.find(([applies]) => applies)?.[1],
  };
}
