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
  form: 'substeps',
  style: {
    label: 'Splitting',
    description: 'The paper’s reversible–irreversible splitting',
    colours: ['#0068b0', '#5fb4f0'],
    line: 'solid',
  },
};
