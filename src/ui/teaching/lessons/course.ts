import type { ApparatusId } from '../../../state/scenario/apparatus';
import { amended, type AnyScene } from '../scene/scene';
import type { AnyStep, Lesson } from './lesson';

const files = import.meta.glob<Lesson<ApparatusId>>('./content/*.ts', { eager: true, import: 'default' });

/** Every file of content/, in the order of their names. The id is the name without its leading number. */
export const LESSONS = Object.keys(files)
  .sort(new Intl.Collator('en', { numeric: true }).compare)
  .map((path) => ({ ...files[path], id: path.replace(/^.*\/(\d+-)?|\.ts$/g, '') }));

export type ListedLesson = (typeof LESSONS)[number];

/** One screen of a lesson: a step's question, its answer, or with no step the lesson's end. */
export interface Stop {
  page: string;
  lesson: ListedLesson;
  step?: AnyStep;
  revealed: boolean;
}

/** The whole course, in the order in which a clicker goes through it. */
export const STOPS: Stop[] = LESSONS.flatMap((lesson) => [
  ...lesson.steps.flatMap((step, i) => [
    { page: `${lesson.id}/${i + 1}`, lesson, step, revealed: false },
    { page: `${lesson.id}/${i + 1}/answer`, lesson, step, revealed: true },
  ]),
  { page: `${lesson.id}/end`, lesson, revealed: false },
]);

export function stopAt(page: string): Stop | undefined {
  return STOPS.find((stop) => stop.page === page);
}

/** The scene of a step, under the step's title: a preset's own may give the answer away. */
export function sceneOf(step: AnyStep, revealed: boolean): AnyScene {
  const scene = amended(step.scene, {
    changes: { title: step.title },
    display: { units: 'si', absolute: false, ...step.scene.display },
  });
  return revealed ? amended(scene, step.reveal) : scene;
}
