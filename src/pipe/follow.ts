import { createFollow } from '../scenario/follow';
import { fittedDuration, fittedMethods, followedDuration } from './fit';
import { pipeOf } from './pipe';
import { PRESETS } from './presets';
import type { Problem, Scenario } from './scenario';
import { describingTitle } from './title';

export const follow = createFollow<Scenario, Problem>({
  problemOf: (scenario, fluid) => ({ scenario, fluid, pipe: pipeOf({ ...scenario, fluid }) }),
  fittedDuration,
  followedDuration,
  fittedMethods,
  describingTitle,
  presetTitles: Object.values(PRESETS).map(({ scenario }) => scenario.title),
});
