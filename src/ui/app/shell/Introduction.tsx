import type { ReactElement } from 'react';
import { openView } from '../../../state/app/display';
import { attempt } from '../../../state/app/notices';
import { useScenario } from '../../../state/scenario/scenario';
import { apparatusUi } from '../apparatus';
import './introduction.css';

async function startLessons(): Promise<void> {
  const { startCourse } = await import('../../teaching/lessons/navigation');
  openView('lessons');
  startCourse();
}

/** What one is looking at: a preset's line for as long as that is true of it, and otherwise the title. */
export function Introduction(): ReactElement {
  const text = useScenario(({ apparatus, preset, edited, problem }) =>
    preset && !edited ? apparatusUi(apparatus).introductions[preset] : problem.scenario.title,
  );
  return (
    <div className="intro">
      <p title={text}>{text}</p>
      <button className="quiet" onClick={() => attempt(startLessons())}>
        Start with lesson 1 →
      </button>
    </div>
  );
}
