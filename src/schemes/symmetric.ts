import { Stencils } from '../pipe/kernels/stencils';
import type { Start } from '../pipe/methods/solver';
import { Stepper } from '../pipe/methods/stepper';
import type { Scheme, Substeps } from './system';

/**
 * Our variant of the paper's scheme. With the drift halved around the kick, conduction acts on a temperature
 * that does not lag, so the scheme stays second order however strong conduction is.
 */
function step(system: Substeps, time: number, h: number): void {
  system.dissipate(time, h / 2);
  system.drift(h / 2);
  system.kick(h);
  system.drift(h / 2);
  system.dissipate(time + h / 2, h / 2);
}

export const symmetric: Scheme = {
  step,
  lag: 0,
  tune: (pipe, bench) => new Stencils(pipe, bench, step),
};

export const start: Start = ({ pipe }) => new Stepper(symmetric, pipe);
