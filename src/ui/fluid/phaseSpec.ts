import { CATALOGUE } from '../../fluids/catalogue';
import type { PhaseLine } from '../../fluids/charts/phaseLines';
import { type MapQuantity, sampleMap } from '../../fluids/charts/phaseMap';
import { phaseWindow, type Plane } from '../../fluids/charts/phasePlane';
import type { Range } from '../../physics/numbers';
import type { DisplayUnit } from '../../scenario/units';
import type { PhaseDiagram } from '../../worker/jobs/phaseDiagram';
import type { Axis, ColourScale, FigureSpec, Raster, Series } from '../kit/plots/spec';
import { phaseZoomKey } from './phaseZoom';
import { unit } from './useSubstance';

export const MAP_QUANTITIES: Record<MapQuantity, { text: string } & Pick<Raster, 'label' | 'unit'>> = {
  gamma: { text: 'Heat capacity ratio γ', label: 'γ = cp/cv' },
  pistonShare: { text: 'Piston share', label: 'Piston share (γ − 1)/γ', unit: unit('%', 0.01) },
  pistonTime: { text: 'Piston time', label: 'Piston time X²/(α (γ − 1)²)', unit: unit('s') },
  diffusivity: { text: 'Thermal diffusivity', label: 'Diffusivity α', unit: unit('m²/s') },
};

export const PLANES: Record<Plane, { title: string; label: string; unit: DisplayUnit }> = {
  pressure: { title: 'Pressure and temperature', label: 'Pressure', unit: unit('MPa', 1e6) },
  density: { title: 'Temperature and density', label: 'Density', unit: unit('kg/m³') },
};

/** These show on the colour map and on either theme's paper. */
const [SATURATION, RIDGE] = ['#1fb6d9', '#27ae60'];

function colourScale({ quantity, limits: { all, most } }: PhaseDiagram): ColourScale {
  if (quantity === 'pistonShare') return { range: [Math.floor(100 * all[0]) / 100, 1], diverging: false };
  const decade = 10 ** Math.ceil(Math.log10(most[1]));
  const range: Range = [10 ** Math.floor(Math.log10(most[0])), most[1] < decade / 2 ? decade / 2 : decade];
  return { range, diverging: false, log: true, clipped: [all[0] < 0.99 * range[0], all[1] > range[1]] };
}

/** Temperature runs across in the pressure plane and up in the density plane, as in textbooks. This is its own inverse. */
export function orient<Value>(plane: Plane, temperature: Value, level: Value): [x: Value, y: Value] {
  return plane === 'pressure' ? [temperature, level] : [level, temperature];
}

export function phaseSpec(
  diagram: PhaseDiagram,
  plane: Plane,
  state: PhaseLine[0] | undefined,
  temperatureUnit: DisplayUnit,
): FigureSpec {
  const { id, quantity, vapour, liquid, ridge, maps } = diagram;
  const whole = phaseWindow(id);
  const axis = (key: keyof typeof whole, label: string, unit: DisplayUnit): Axis => ({
    label,
    unit,
    range: whole[key],
    zoomKey: phaseZoomKey(id, key),
    bounded: true,
  });
  const through = (line: PhaseLine): Pick<Series, 'x' | 'y'> => {
    const [x, y] = orient<keyof PhaseLine[0]>(plane, 'temperature', plane);
    return { x: line.map((point) => point[x]), y: line.map((point) => point[y]) };
  };
  const { title, label, unit } = PLANES[plane];
  const [x, y] = orient(plane, axis('temperature', 'Temperature', temperatureUnit), axis(plane, label, unit));
  const saturation = plane === 'pressure' ? liquid : [...vapour, ...liquid.toReversed()];
  const dot = { line: 'none', marker: 'circle', colour: '#1b2230', unlisted: true } as const;
  return {
    id: `phase-${plane}`,
    title,
    summary: `Phase diagram of ${CATALOGUE[id].label}: ${y.label} against ${x.label}, coloured by ${MAP_QUANTITIES[quantity].label}. The saturation curve ends at the critical point, and the ridge of largest heat capacity goes on from there.`,
    x,
    y,
    series: [
      { name: 'Saturation', ...through(saturation), colour: SATURATION },
      { name: 'Largest cp', ...through(ridge), colour: RIDGE, line: 'dash', weight: 0.75 },
      { name: 'Critical point', ...through([ridge[0]]), colour: SATURATION, line: 'none', marker: 'diamond' },
      ...(state ? [{ name: 'Present state', ...through([state]), ...dot }] : []),
    ],
    raster: {
      ...MAP_QUANTITIES[quantity],
      scale: colourScale(diagram),
      sample: (across, down) => sampleMap(maps[plane], across, down),
    },
  };
}
