import { Stencils } from '../pipe/kernels/stencils';
import type { Start } from '../pipe/methods/solver';
import { Stepper } from '../pipe/methods/stepper';
import type { Scheme, Substeps } from './system';

/** The reversible–irreversible splitting of Takács, Fülöp, Kovács and Szücs (their Appendix A). */
function step(system: Substeps, time: number, h: number): void {
  system.dissipate(time, h / 2);
  system.drift(h);
  system.kick(h);
  system.dissipate(time + h / 2, h / 2);
}

export const splitting: Scheme = {
  step,
  lag: 1 / 2,
  tune: (pipe, bench) => new Stencils(pipe, bench, step),
};

export const start: Start = ({ pipe }) => new Stepper(splitting, pipe);
