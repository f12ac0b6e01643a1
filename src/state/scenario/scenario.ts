import type { Fluid } from '../../physics/fluid';
import { follow } from '../../pipe/follow';
import { PRESETS } from '../../pipe/presets';
import { prepare, problemOf } from '../../pipe/scenario';
import { moveOn } from '../app/notices';
import { gestureOf } from './gesture';
import { createHistory } from './history';

const { scenario } = PRESETS.piston;

export const scenarioHistory = createHistory({
  opening: { problem: problemOf(scenario, scenario.fluid as Fluid), preset: 'piston' },
  prepare,
  follow,
  gestureOf,
});

export const { useScenario, useChanging, editScenario, setMeasurement, undo, redo } = scenarioHistory;

useScenario.subscribe(moveOn);
