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
  form: 'substeps',
  style: {
    label: 'Symmetric (ours)',
    description: 'Our variant of the splitting, second order at any Péclet number; not in the paper',
    colours: ['#a4478b', '#e79ad0'],
    line: 'solid',
    marker: 'circle',
  },
};
