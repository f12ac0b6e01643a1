import { CATALOGUE, type FluidId } from '../catalogue';
import { ridgeAt } from '../ridge';
import { saturationAt } from '../saturation';
import type { PhaseWindow, Plane } from './phasePlane';

/** States along a line: K, Pa and kg/m³. */
export type PhaseLine = Record<'temperature' | Plane, number>[];

export interface PhaseLines {
  /** The saturated states, each from the cold end up to the critical point. */
  vapour: PhaseLine;
  liquid: PhaseLine;
  /** The largest cp of each isobar, from the critical point up. */
  ridge: PhaseLine;
}

const SATURATION_POINTS = 100;
const RIDGE_POINTS = 30;

/** The lines of a phase diagram, with their points crowded toward the critical point. */
export function* phaseLines(id: FluidId, window: PhaseWindow): Generator<void, PhaseLines> {
  const { criticalTemperature, criticalPressure, criticalDensity, minTemperature } = CATALOGUE[id];
  const critical = { temperature: criticalTemperature, pressure: criticalPressure, density: criticalDensity };
  const lines: PhaseLines = { vapour: [], liquid: [], ridge: [critical] };
  const depth = criticalTemperature - window.temperature[0];
  for (let i = SATURATION_POINTS; i > 0; i--) {
    const temperature = Math.max(minTemperature, criticalTemperature - depth * (i / SATURATION_POINTS) ** 3);
    const saturation = saturationAt(id, temperature);
    if (!saturation) continue;
    lines.vapour.push({ temperature, pressure: saturation.pressure, density: saturation.vapourDensity });
    lines.liquid.push({ temperature, pressure: saturation.pressure, density: saturation.liquidDensity });
  }
  lines.vapour.push(critical);
  lines.liquid.push(critical);
  for (let i = 1; i <= RIDGE_POINTS; i++) {
    yield;
    const pressure = criticalPressure + (window.pressure[1] - criticalPressure) * (i / RIDGE_POINTS) ** 2;
    const state = ridgeAt(id, pressure);
    if (state) lines.ridge.push({ temperature: state.temperature, pressure, density: state.density });
  }
  return lines;
}
