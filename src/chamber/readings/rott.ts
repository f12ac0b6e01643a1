// Rott's theory of sound between two thermostats to which the fluid sticks, far closer together than a wavelength.
import { abs, add, type Complex, complex, div, exp, mul, ONE, scale, sqrt, sub } from '../../physics/complex';
import { type Fluid, fluidGroups } from '../../physics/fluid';
import type { ChamberProblem } from '../scenario';

/** The fields that a wall holds still: the one by viscosity, the other by conduction. */
export type LayerField = 'velocity' | 'temperature';

/** ν or α, in m²/s. */
function diffusivityOf(fluid: Fluid, field: LayerField): number {
  return field === 'velocity' ? fluid.viscosity / fluid.density : fluidGroups(fluid).diffusivity;
}

/** √(2D/ω), in m, at a frequency in Hz. */
export function penetrationDepth(fluid: Fluid, field: LayerField, frequency: number): number {
  return Math.sqrt(diffusivityOf(fluid, field) / (Math.PI * frequency));
}

/** The swing at a height (m) above the floor, over that without walls: |1 − cosh(q (y − H/2))/cosh(q H/2)|, q = (1 + i)/δ. */
export function rottSwing(depth: number, gap: number, height: number): number {
  const reach = (distance: number): Complex => exp(complex(-distance / depth, -distance / depth));
  return abs(sub(ONE, div(add(reach(height), reach(gap - height)), add(ONE, reach(gap)))));
}

/** Enough for the iteration below to settle, wherever the mode swings at all. */
const ROUNDS = 60;

/**
 * The lowest mode goes as exp(s t), with s in 1/s:
 * s² (1 + (γ − 1) f(α))/(1 − f(ν)) = −(π a/X)², where f(D) = tanh(z)/z and z = (H/2) √(s/D).
 */
export function rottMode({ fluid, scenario, chamber }: ChamberProblem): Complex {
  const { width, height } = scenario.chamber;
  const free = complex(0, (Math.PI * fluid.soundSpeed) / width);
  const f = (s: Complex, field: LayerField): Complex => {
    const z = scale(sqrt(scale(s, 1 / diffusivityOf(fluid, field))), height / 2);
    const echo = exp(scale(z, -2));
    return div(sub(ONE, echo), mul(z, add(ONE, echo)));
  };
  let s = free;
  for (let round = 0; round < ROUNDS; round++)
    s = mul(free, sqrt(div(sub(ONE, f(s, 'velocity')), scale(f(s, 'temperature'), chamber.gamma - 1, 1))));
  return s;
}
