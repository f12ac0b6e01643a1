import type { Fluid, NamedFluid } from '../physics/fluid';
import { lookUpFluid } from './fluid';
import type { Follows } from './follows';
import { samePhysics } from './samePhysics';

interface Followable {
  title: string;
  fluid: Fluid | NamedFluid;
  duration: number;
  grid: object;
  methods: string[];
}

/** How an apparatus chooses the settings that follow its experiment. */
interface Rules<Scenario extends Followable, Problem> {
  /** Checks no limits, since the old duration may be past the one on steps. */
  problemOf(scenario: Scenario, fluid: Fluid): Problem;
  fittedDuration(problem: Problem): number;
  followedDuration(before: Problem, after: Problem): number;
  /** With `before`, only what the edit has changed counts. */
  fittedMethods(problem: Problem, before?: Problem): Scenario['methods'];
  describingTitle(problem: Problem): string;
  presetTitles: string[];
}

/**
 * Gives an edited scenario the duration and the methods that follow from the edit, or with `afresh` that fit it best.
 * The title describes a changed experiment unless the user has written one.
 */
export type Follow<Scenario, Problem> = (
  before: Problem,
  edited: Scenario,
  follows: Follows,
  afresh?: boolean,
) => Promise<Scenario>;

/** The experiment without the way it is run. */
const setUp = ({ duration, grid, ...rest }: Followable): object => rest;

export function createFollow<Scenario extends Followable, Problem extends { scenario: Scenario }>(
  rules: Rules<Scenario, Problem>,
): Follow<Scenario, Problem> {
  const hasOwnTitle = (problem: Problem): boolean =>
    !['', rules.describingTitle(problem), ...rules.presetTitles].includes(problem.scenario.title);

  return async (before, edited, follows, afresh = false) => {
    const isNewExperiment = !samePhysics(setUp(before.scenario), setUp(edited));
    const isTitleCleared = edited.title === '' && before.scenario.title !== '';
    if (!isNewExperiment && !afresh && !isTitleCleared) return edited;

    const fluid = await lookUpFluid(edited.fluid);
    let after = rules.problemOf(edited, fluid);
    if (follows.duration && edited.duration === before.scenario.duration) {
      const duration = afresh ? rules.fittedDuration(after) : rules.followedDuration(before, after);
      // Numbers too large to compute with are refused later, by their own name.
      if (duration > 0 && duration < Infinity) after = rules.problemOf({ ...edited, duration }, fluid);
    }
    const methods = follows.method ? rules.fittedMethods(after, afresh ? undefined : before) : edited.methods;
    const describes =
      isTitleCleared || (isNewExperiment && edited.title === before.scenario.title && !hasOwnTitle(before));
    return { ...after.scenario, methods, title: describes ? rules.describingTitle(after) : edited.title };
  };
}
