import { CATALOGUE } from '../fluids/catalogue';
import { type Fluid, isNamed, type NamedFluid } from '../physics/fluid';
import { formatNumber, formatQuantity } from '../physics/format';
import type { Wall } from '../physics/walls';
import { hasPaperValues, substanceOf } from './fluid';

export function fluidName(fluid: Fluid | NamedFluid): string {
  const id = substanceOf(fluid);
  if (!id) return 'Given properties';
  if (isNamed(fluid)) return CATALOGUE[id].name;
  return `${CATALOGUE[id].label} with ${hasPaperValues(fluid) ? 'the paper’s' : 'given'} values`;
}

export function fluidText(fluid: Fluid | NamedFluid): string {
  const second =
    isNamed(fluid) && fluid.saturated
      ? `saturated ${fluid.saturated}`
      : fluid.pressure === undefined
        ? formatQuantity(fluid.density!, 'kg/m³', 6)
        : formatQuantity(fluid.pressure, 'Pa', 6);
  return `${fluidName(fluid)} at ${formatNumber(fluid.temperature, 7)} K, ${second}`;
}

/** A wire's heat is per metre, and a wall's per square metre. */
export function wallText(wall: Wall, per: 'm' | 'm²' = 'm²'): string {
  switch (wall.kind) {
    case 'insulated':
      return 'Insulated';
    case 'pulse':
      return `A pulse of ${formatQuantity(wall.heat, `J/${per}`)} in ${formatQuantity(wall.duration, 's')}`;
    case 'constant':
      return `A constant ${formatQuantity(wall.flux, `W/${per}`)}`;
    case 'sine':
      return `A sine of ${formatQuantity(wall.amplitude, `W/${per}`)} at ${formatQuantity(wall.frequency, 'Hz')}`;
    case 'table':
      return `A heating curve of ${wall.times.length.toLocaleString('en')} rows`;
    case 'temperature':
      return `A temperature step of ${formatQuantity(wall.rise, 'K')} in ${formatQuantity(wall.riseTime, 's')}`;
  }
}
