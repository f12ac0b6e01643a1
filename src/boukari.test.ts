// The pipe and the chamber solve Boukari's model by different methods, and share no code for it.
import { expect, test } from 'vitest';
import { referenceChamber, runTo } from '../fixtures/chambers';
import { largestGap, peak, referenceProblem } from '../fixtures/load';
import { startChamberMethod } from './chamber/methods/methods';
import { startMethod } from './pipe/methods/methods';
import { solveTo } from './pipe/methods/solver';

const { fluid } = referenceChamber('earth');
const insulated = { kind: 'insulated' };
const thermostat = { kind: 'temperature', rise: 0, riseTime: 0 };
const [cells, duration] = [25, 200];

test.each([
  ['left', 'right', { ...thermostat, rise: 1e-3 }, insulated],
  ['right', 'left', { ...thermostat, rise: 1e-3, riseTime: 0.5 }, thermostat],
  ['bottom', 'top', { kind: 'pulse', heat: 1, duration: 2 }, thermostat],
  ['top', 'bottom', { ...thermostat, rise: -1e-3 }, { kind: 'constant', flux: 0.1 }],
  ['left', 'right', { kind: 'sine', amplitude: 1, frequency: 0.013 }, insulated],
  ['bottom', 'top', { kind: 'table', times: [0.01, 1, 30], flux: [1, -1, 2] }, insulated],
])(
  'a chamber heated from the %s, facing the %s, is the pipe in every line of cells',
  async (near, far, front, rear) => {
    const isLevel = near === 'left' || near === 'right';
    const pipe = referenceProblem('thermostat', {
      fluid,
      length: 1e-3,
      front,
      rear,
      duration,
      grid: { cells, courant: 0.9 },
    });
    const box = referenceChamber('earth', {
      chamber: { left: insulated, right: insulated, [near]: front, [far]: rear },
      grid: isLevel ? { cells, rows: 4 } : { cells: 4, rows: cells },
      duration,
    });
    const [line, plane] = [await startMethod('boukari', pipe), await startChamberMethod('boukari', box)];
    for (const share of [1e-3, 0.01, 0.1, 1]) {
      const expected = solveTo(line, share * pipe.pipe.duration);
      runTo(plane, share * box.chamber.duration);
      for (const field of ['temperature', 'density', 'pressure']) {
        const values = plane.read(field);
        const spread = values.map((_, c) => {
          const place = isLevel ? c % cells : Math.floor(c / 4);
          return expected[field][near === 'left' || near === 'bottom' ? place : cells - 1 - place];
        });
        expect(largestGap(values, spread) / peak(spread), `${field} at ${share}`).toBeLessThan(2e-3);
      }
    }
  },
);
