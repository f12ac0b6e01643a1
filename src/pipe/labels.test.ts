import { expect, test } from 'vitest';
import { withLabels } from '../scenario/labels';
import { startMethod } from './methods/methods';
import { PRESET_IDS, PRESETS } from './presets';
import { prepare } from './scenario';
import { parseScenario } from './schema';

const { scenario: piston } = PRESETS.piston;

async function refusalOf(changes) {
  try {
    await startMethod('nonlinear', await prepare(parseScenario({ ...piston, ...changes })));
  } catch (error) {
    return withLabels(error.message);
  }
}

test.each([
  [{ grid: { cells: 2, courant: 1 } }, 'Cells is 2; use 4 to 20,000'],
  [{ length: -0.001 }, 'Length is -0.001 m; use a number above 0'],
  [{ duration: 1e9 }, 'Duration is '],
  [{ rear: { kind: 'temperature', rise: 1, riseTime: -1 } }, 'Rear rise time is -1 s; use 0 or more'],
  [{ front: { kind: 'table', times: [0, 2, 1], flux: [0, 0, 0] } }, 'Time 3 is 1; use a time after 2'],
  [{ probes: Array(17).fill(0) }, 'That makes 17 probes'],
  [{ fluid: { name: 'air', temperature: 300, pressure: 1e5 } }, 'Substance is "air"'],
  [{ fluid: { name: 'co2', temperature: 310, saturated: 'liquid' } }, 'choose “Fixed pressure”'],
  [{ fluid: { ...piston.fluid, cp: 5000 } }, 'choose a substance under Fluid'],
])('on screen, %j is refused with "%s"', async (changes, words) => {
  expect(await refusalOf(changes)).toContain(words);
});

test('every value of every preset’s fluid, walls and grid has a label', async () => {
  for (const { scenario } of PRESET_IDS.map((id) => PRESETS[id]))
    for (const part of ['fluid', 'front', 'rear', 'grid'])
      for (const key of Object.keys(scenario[part])) {
        const message = await refusalOf({ [part]: { ...scenario[part], [key]: null } });
        expect(message).toMatch(/^[A-Z][^.]* is /);
      }
});
