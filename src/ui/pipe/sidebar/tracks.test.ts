import { expect, test } from 'vitest';
import { PRESET_IDS, PRESETS } from '../../../pipe/presets';
import { prepare } from '../../../pipe/scenario';
import { TRACKS } from './tracks';

test.each(PRESET_IDS)('the sliders reach every value of the preset %s', async (id) => {
  const { scenario, pipe } = await prepare(PRESETS[id].scenario);
  const values = [
    ['length', scenario.length],
    ['peclet', pipe.peclet],
    ['cells', scenario.grid.cells],
    ...[scenario.front, scenario.rear].flatMap((wall) => [
      ['heat', wall.heat],
      ['flux', wall.flux ?? wall.amplitude],
      ['wallTime', wall.duration ?? wall.riseTime],
      ['frequency', wall.frequency],
      ['rise', wall.rise],
    ]),
  ];
  expect(
    values.filter(([key, value]) => value && (value < TRACKS[key].min || value > TRACKS[key].max)),
  ).toEqual([]);
});
