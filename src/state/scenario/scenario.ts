import type { Fluid } from '../../physics/fluid';
import { PRESETS } from '../../pipe/presets';
import { problemOf } from '../../pipe/scenario';
import { moveOn } from '../app/notices';
import { apparatusIdOf, apparatusOf, loadApparatus } from './apparatus';
import { gestureOf } from './gesture';
import { createHistory } from './history';

const { scenario } = PRESETS.piston;

export const scenarioHistory = createHistory({
  opening: { problem: problemOf(scenario, scenario.fluid as Fluid), preset: 'piston' },
  prepare: async (scenario) => (await loadApparatus(apparatusIdOf(scenario))).prepare(scenario),
  follow: (before, ...rest) => apparatusOf(before.scenario).follow(before, ...rest),
  gestureOf,
});

export const { useScenario, useChanging, editScenario, setMeasurement, undo, redo } = scenarioHistory;

useScenario.subscribe(moveOn);
