import type { Scene, Text } from '../scene/scene';
import type { Ranges } from './controls';

/** Texts may hold `$TeX$`, `$$TeX on its own line$$` and `**emphasis**`. */
export interface Step {
  title: string;
  /** What is on screen while the question is open, so it must not show the answer. */
  scene: Scene;
  setting: Text;
  question: string;
  choices: string[];
  /** The index of the right choice, for the step as it is set up. */
  correct: number;
  /** One or two. The setting and the answer must be true throughout their ranges. */
  controls: Ranges;
  /** What happens to the scene when the answer is shown. */
  reveal: Partial<Omit<Scene, 'preset'>>;
  answer: Text;
}

export interface Lesson {
  title: string;
  /** One line for the list of lessons. */
  teaser: string;
  steps: Step[];
  /** The points to remember, shown at the end. */
  takeaways: string[];
}

/** A template that keeps TeX's backslashes as they are written. */
export const tex = String.raw;
