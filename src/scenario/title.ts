import { CATALOGUE } from '../fluids/catalogue';
import { formatNumber, formatQuantity } from '../physics/format';
import type { Wall } from '../physics/walls';
import { type FluidSetting, substanceOf } from './fluid';

/** Within this many kelvins above the critical point, the distance from it says more than the temperature. */
const NEAR = 10;

/** What a wall does in a few words, or with `per` of 'm' a wire. Undefined if it does nothing. */
export function heatingName(wall: Wall, per: 'm²' | 'm' = 'm²'): string | undefined {
  switch (wall.kind) {
    case 'insulated':
      return undefined;
    case 'pulse':
      return `${formatQuantity(wall.heat, `J/${per}`)} pulse`;
    case 'constant':
      return `${formatQuantity(wall.flux, `W/${per}`)} flux`;
    case 'sine':
      return `${formatQuantity(wall.frequency, 'Hz')} heating`;
    case 'table':
      return 'heating curve';
    case 'temperature':
      return wall.rise === 0 ? 'thermostat' : `${formatQuantity(wall.rise, 'K')} step`;
  }
}

export function fluidAt({ scenario, fluid: { temperature, density, pressure } }: FluidSetting): string {
  const id = substanceOf(scenario.fluid);
  const state = `${formatNumber(temperature, 5)} K and ${formatQuantity(pressure, 'Pa')}`;
  if (!id) return `a fluid at ${state}`;
  const { label, criticalTemperature, criticalDensity } = CATALOGUE[id];
  const distance = temperature - criticalTemperature;
  const isNear = distance > 0 && distance <= NEAR && Math.abs(density / criticalDensity - 1) < 0.01;
  return `${label} at ${isNear ? `Tc + ${formatNumber(distance)} K` : state}`;
}
