import { lookUpFluid } from '../scenario/fluid';
import { createFollow, type Follow } from '../scenario/follow';
import { samePhysics } from '../scenario/samePhysics';
import { fittedDuration, fittedMethods, followedDuration } from './fit';
import { CHAMBER_PRESET_LIST } from './presetList';
import { followedRegime } from './regime';
import { type ChamberProblem, type ChamberScenario, uncheckedProblem } from './scenario';
import { describingTitle } from './title';

const followRest = createFollow<ChamberScenario, ChamberProblem>({
  problemOf: uncheckedProblem,
  fittedDuration,
  followedDuration,
  fittedMethods,
  describingTitle,
  presetTitles: Object.values(CHAMBER_PRESET_LIST).map(({ title }) => title),
});

/** The choice between sound and flow comes first, since the duration depends on it. */
export const followChamber: Follow<ChamberScenario, ChamberProblem> = async (
  before,
  edited,
  follows,
  afresh = false,
) => {
  if (!follows.method || (!afresh && samePhysics(before.scenario, edited)))
    return followRest(before, edited, follows, afresh);
  const after = uncheckedProblem(edited, await lookUpFluid(edited.fluid));
  const isFree = follows.duration && edited.duration === before.scenario.duration;
  const changes = followedRegime(before, after, !isFree ? 'set' : afresh ? 'fitted' : 'follows');
  return followRest(before, { ...edited, ...changes }, follows, afresh);
};
