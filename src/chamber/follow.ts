import { createFollow } from '../scenario/follow';
import { chamberOf } from './chamber';
import { fittedDuration, fittedMethods, followedDuration } from './fit';
import { CHAMBER_PRESET_LIST } from './presetList';
import type { ChamberProblem, ChamberScenario } from './scenario';
import { describingTitle } from './title';

export const followChamber = createFollow<ChamberScenario, ChamberProblem>({
  problemOf: (scenario, fluid) => ({ scenario, fluid, chamber: chamberOf({ ...scenario, fluid }) }),
  fittedDuration,
  followedDuration,
  fittedMethods,
  describingTitle,
  presetTitles: Object.values(CHAMBER_PRESET_LIST).map(({ title }) => title),
});
