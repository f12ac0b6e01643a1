import type { ApparatusId } from '../../../state/scenario/apparatus';
import type { Scene, Staging, Text } from '../scene/scene';
import type { Ranges } from './controls/ranges';

/** Texts may hold `$TeX$`, `$$TeX on its own line$$` and `**emphasis**`. */
export interface Step<In extends ApparatusId = 'pipe'> {
  title: string;
  /** What is on screen while the question is open, so it must not show the answer. */
  scene: Scene<In>;
  setting: Text<In>;
  question: string;
  choices: string[];
  /** The index of the right choice, for the step as it is set up. */
  correct: number;
  /** One or two. The setting and the answer must be true throughout their ranges. */
  controls: Ranges<In>;
  /** What happens to the scene when the answer is shown. */
  reveal: Partial<Staging<In>>;
  answer: Text<In>;
}

export type AnyStep = Step<'pipe'> | Step<'chamber'>;

export interface Lesson<In extends ApparatusId = 'pipe'> {
  title: string;
  /** One line for the list of lessons. */
  teaser: string;
  steps: { [Id in In]: Step<Id> }[In][];
  /** The points to remember, shown at the end. */
  takeaways: string[];
}

/** A template that keeps TeX's backslashes as they are written. */
export const tex = String.raw;
