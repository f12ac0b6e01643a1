import { expect, test } from 'vitest';
import { referenceProblem } from '../../../../fixtures/load';
import { finish } from '../../../physics/finish';
import { gridIndependenceOf } from './gridIndependence';

test('20 cells are within 1.6 % of the absolute temperature and 5.8 % of the density, but 53 % of the signal', () => {
  const { temperature, density } = finish(
    gridIndependenceOf(referenceProblem('wave'), 'splitting'),
  ).deviations;
  const percent = (share) => (100 * share).toPrecision(2);
  expect([temperature[0].ofAbsolute, density[0].ofAbsolute].map(percent)).toEqual(['1.6', '5.8']);
  expect([temperature[0].ofSignal, density[0].ofSignal].map(percent)).toEqual(['53', '53']);
});

test('the piston effect gives the rear wall 0.099534 K on every grid', () => {
  for (const { temperature } of finish(gridIndependenceOf(referenceProblem('piston'), 'splitting')).histories)
    expect(temperature.at(-1) / 0.099534).toBeCloseTo(1, 3);
});

test('a pulse that lasts 5e8 steps is sampled, and the result says so', () => {
  const front = { kind: 'pulse', heat: 30, duration: 20 };
  const { histories, notes } = finish(
    gridIndependenceOf(referenceProblem('piston', { front, duration: 40 }), 'symmetric'),
  );
  for (const { time, temperature } of histories) {
    expect(time).toEqual(histories[0].time);
    expect(temperature.at(-1) / 0.10792).toBeCloseTo(1, 3);
  }
  expect(notes.join()).toMatch(/Sampled/);
}, 30_000);
