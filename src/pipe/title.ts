import { CATALOGUE } from '../fluids/catalogue';
import { formatNumber, formatQuantity } from '../physics/format';
import type { Wall } from '../physics/walls';
import { substanceOf } from '../scenario/fluid';
import { PRESETS } from './presets';
import type { Problem } from './scenario';

/** Within this many kelvins above the critical point, the distance from it says more than the temperature. */
const NEAR = 10;

function heating(wall: Wall): string | undefined {
  switch (wall.kind) {
    case 'insulated':
      return undefined;
    case 'pulse':
      return `${formatQuantity(wall.heat, 'J/m²')} pulse`;
    case 'constant':
      return `${formatQuantity(wall.flux, 'W/m²')} flux`;
    case 'sine':
      return `${formatQuantity(wall.frequency, 'Hz')} heating`;
    case 'table':
      return 'heating curve';
    case 'temperature':
      return wall.rise === 0 ? 'thermostat' : `${formatQuantity(wall.rise, 'K')} step`;
  }
}

function fluidAt({ scenario, fluid: { temperature, density, pressure } }: Problem): string {
  const id = substanceOf(scenario.fluid);
  const state = `${formatNumber(temperature, 5)} K and ${formatQuantity(pressure, 'Pa')}`;
  if (!id) return `a fluid at ${state}`;
  const { label, criticalTemperature, criticalDensity } = CATALOGUE[id];
  const distance = temperature - criticalTemperature;
  const isNear = distance > 0 && distance <= NEAR && Math.abs(density / criticalDensity - 1) < 0.01;
  return `${label} at ${isNear ? `Tc + ${formatNumber(distance)} K` : state}`;
}

/** A title that says what the experiment is: "20 mK step in 10 mm of SF₆ at Tc + 0.5 K". */
export function describingTitle(problem: Problem): string {
  const { front, rear, length } = problem.scenario;
  const walls = [front, rear].flatMap((wall) => heating(wall) ?? []).join(' and ') || 'no heating';
  return `${walls[0].toUpperCase()}${walls.slice(1)} in ${formatQuantity(length, 'm')} of ${fluidAt(problem)}`;
}

/** Whether the title is the user's own, and not a preset's, a description or missing. */
export function hasOwnTitle(problem: Problem): boolean {
  const { title } = problem.scenario;
  const given = Object.values(PRESETS).map(({ scenario }) => scenario.title);
  return !['', describingTitle(problem), ...given].includes(title);
}
