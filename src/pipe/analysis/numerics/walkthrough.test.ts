import { expect, test } from 'vitest';
import { referenceProblem, referenceScenario } from '../../../../fixtures/load';
import { finish } from '../../../physics/finish';
import { SPLIT_SCHEMES, walkthroughOf } from './walkthrough';

const { pipe } = referenceProblem('wave-viscous');

test.each(SPLIT_SCHEMES)('each substep of %s obeys its balance in SI units', (id) => {
  const { substeps, step, width, density, heatCapacity, compressionWarming } = finish(
    walkthroughOf(pipe, id),
  );
  for (const { move, share, read, change } of substeps) {
    const inflow = (values) => (share * step * (values[0] - values[1])) / width;
    const ratios = {
      dissipate: [(change.temperature[0] * heatCapacity) / inflow(read.heatFlux)],
      drift: [
        change.density[0] / (density * inflow(read.velocity)),
        change.temperature[0] / (compressionWarming * inflow(read.velocity)),
      ],
      kick: [(change.velocity[1] * density) / inflow(read.pressure)],
    }[move];
    for (const ratio of ratios) expect(ratio, move).toBeCloseTo(1, 10);
  }
});

test('the paper’s step is dissipate, drift, kick, dissipate, and ends where the next one starts', () => {
  const [{ substeps }, { start }] = [5, 6].map((number) => finish(walkthroughOf(pipe, 'splitting', number)));
  expect(substeps.map(({ move, share }) => `${move} ${share}`)).toEqual([
    'dissipate 0.5',
    'drift 1',
    'kick 1',
    'dissipate 0.5',
  ]);
  substeps[3].after.temperature.forEach((value, i) =>
    expect(value / start.temperature[i]).toBeCloseTo(1, 10),
  );
});

test('when only the rear wall heats, its cells are the ones shown', () => {
  const { front, rear = { kind: 'insulated' } } = referenceScenario('wave-viscous');
  const mirrored = finish(
    walkthroughOf(referenceProblem('wave-viscous', { front: rear, rear: front }).pipe, 'splitting'),
  );
  const { temperature } = finish(walkthroughOf(pipe, 'splitting')).start;
  expect(mirrored.wall).toBe('rear');
  mirrored.start.temperature
    .toReversed()
    .forEach((value, i) => expect(value).toBeCloseTo(temperature[i], 10));
});
