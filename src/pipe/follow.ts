import { lookUpFluid } from '../scenario/fluid';
import type { Follows } from '../scenario/follows';
import { samePhysics } from '../scenario/samePhysics';
import { fittedDuration, fittedMethods, followedDuration } from './fit';
import { pipeOf } from './pipe';
import type { Problem, Scenario } from './scenario';
import { describingTitle, hasOwnTitle } from './title';

/** The experiment without the way it is run. */
const setUp = ({ duration, grid, ...rest }: Scenario): object => rest;

/**
 * An edited scenario, with the duration and the methods that follow from the edit, or with `afresh` that fit it best.
 * The title describes a changed experiment unless the user has written one.
 */
export async function follow(
  before: Problem,
  edited: Scenario,
  follows: Follows,
  afresh = false,
): Promise<Scenario> {
  const isNewExperiment = !samePhysics(setUp(before.scenario), setUp(edited));
  const isTitleCleared = edited.title === '' && before.scenario.title !== '';
  if (!isNewExperiment && !afresh && !isTitleCleared) return edited;

  // The old duration may be past the limit on steps, so the problem is not checked until it has its new one.
  const fluid = await lookUpFluid(edited.fluid);
  const problemOf = (scenario: Scenario): Problem => ({
    scenario,
    fluid,
    pipe: pipeOf({ ...scenario, fluid }),
  });
  let after = problemOf(edited);
  if (follows.duration && edited.duration === before.scenario.duration) {
    const duration = afresh ? fittedDuration(after) : followedDuration(before, after);
    // Numbers too large to compute with are refused later, by their own name.
    if (duration > 0 && duration < Infinity) after = problemOf({ ...edited, duration });
  }
  const methods = follows.method ? fittedMethods(after, afresh ? undefined : before) : edited.methods;
  const describes =
    isTitleCleared || (isNewExperiment && edited.title === before.scenario.title && !hasOwnTitle(before));
  return { ...after.scenario, methods, title: describes ? describingTitle(after) : edited.title };
}
