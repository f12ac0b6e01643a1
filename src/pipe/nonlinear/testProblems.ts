import { resolveFluid } from '../../fluids/resolve';
import type { NamedFluid } from '../../physics/fluid';
import { pecletNumber, scalesOf } from '../../physics/scaling';
import type { Wall } from '../../physics/walls';
import { type Problem, problemOf, type Scenario } from '../scenario';

export const SUPERCRITICAL: NamedFluid = { name: 'co2', temperature: 305, pressure: 7.4e6 };
export const GAS: NamedFluid = { name: 'co2', temperature: 305, density: 1.744 };

/** The pipe and pulse of Takács et al., with any changes. */
export function paperProblem(fluid: NamedFluid, changes: Partial<Scenario> = {}): Problem {
  const scenario: Scenario = {
    version: 1,
    title: '',
    fluid,
    viscous: true,
    length: 6.823413225e-4,
    duration: 3.705074404e-4,
    front: { kind: 'pulse', heat: 30, duration: 1.852537202e-4 },
    rear: { kind: 'insulated' },
    grid: { cells: 100, courant: 1 },
    methods: ['nonlinear'],
    probes: [0, 1],
    ...changes,
  };
  return problemOf(scenario, resolveFluid(fluid));
}

/** The length of pipe with this Péclet number, and a wall of each kind that changes θ by about `rise` in `sounds` crossings. */
export function scaledSetting(
  spec: NamedFluid,
  peclet: number,
  rise: number,
  sounds: number,
): { length: number; walls: Record<Wall['kind'], Wall> } {
  const fluid = resolveFluid(spec);
  const length = peclet / pecletNumber(fluid, 1);
  const scales = scalesOf(fluid, length);
  const duration = sounds * scales.time;
  const flux = (rise * scales.heatFlux) / sounds;
  return {
    length,
    walls: {
      insulated: { kind: 'insulated' },
      pulse: { kind: 'pulse', heat: flux * duration, duration },
      constant: { kind: 'constant', flux },
      sine: { kind: 'sine', amplitude: flux, frequency: 1 / duration },
      table: {
        kind: 'table',
        times: [0.303 * duration, 0.5 * duration, 0.903 * duration],
        flux: [flux, 2 * flux, -flux],
      },
      temperature: { kind: 'temperature', rise: rise * scales.temperature, riseTime: duration },
    },
  };
}

/** The largest difference between two fields, as a share of the second one's peak. */
export function mismatch(field: ArrayLike<number>, expected: ArrayLike<number>): number {
  const differences = Array.from(field, (value, i) => Math.abs(value - expected[i]));
  return Math.max(...differences) / Math.max(...Array.from(expected, Math.abs));
}
