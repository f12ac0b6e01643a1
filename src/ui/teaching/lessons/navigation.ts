import { attempt } from '../../../state/app/notices';
import { amendScene, pageAhead, showScene, turnPage } from '../scene/navigation';
import { keepingControls } from './controls/ranges';
import { sceneOf, type Stop, stopAt, STOPS } from './course';

/** Goes to a stop with its scene loaded afresh, or without one to the list of lessons. */
export function goTo(stop: Stop | undefined): void {
  if (stop?.step) attempt(showScene(sceneOf(stop.step, stop.revealed), stop.page));
  else attempt(turnPage(stop?.page ?? ''));
}

export function startCourse(): void {
  goTo(STOPS[0]);
}

/** Forward from a question reveals its answer, and keeps what the user has tried with the controls. */
export function turn(direction: 1 | -1): void {
  const here = stopAt(pageAhead());
  if (!here) return direction > 0 ? startCourse() : undefined;
  const next = STOPS[STOPS.indexOf(here) + direction];
  if (direction < 0 || !next?.step || !next.revealed) return goTo(next);
  const { step, page } = next;
  const [before, after] = [sceneOf(step, false), sceneOf(step, true)];
  attempt(
    amendScene(before, step.reveal, page, (...edit) =>
      keepingControls([before, after], step.controls, ...edit),
    ),
  );
}
