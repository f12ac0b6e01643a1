import { ChevronLeft, ChevronRight, List } from 'lucide-react';
import type { ReactElement } from 'react';
import { useDisplay } from '../../../state/app/display';
import { usePager } from '../../../state/app/pager';
import { IconButton } from '../../kit/controls/IconButton';
import { LESSONS, type ListedLesson, type Stop, stopAt, STOPS } from './course';
import './lessons.css';
import { goTo, turn } from './navigation';
import { StepPage } from './StepPage';
import { typeset } from './typeset';

function Contents(): ReactElement {
  return (
    <div className="lesson-sheet">
      <h2>Lessons</h2>
      <p className="muted">
        Each step sets up an experiment and asks what will happen. Commit to a prediction, then let the solver
        answer. Page Down and Page Up, or a clicker, take you through.
      </p>
      <ol className="cards">
        {LESSONS.map(({ id, title, teaser, steps }, i) => (
          <li key={id}>
            <button onClick={() => goTo(stopAt(`${id}/1`))}>
              <span className="card-number">{i + 1}</span>
              <span>
                <b>{title}</b>
                {teaser} <small className="muted">{steps.length}&nbsp;steps</small>
              </span>
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}

function Ending({ lesson }: { lesson: ListedLesson }): ReactElement {
  return (
    <section className="lesson-sheet lesson-end panel">
      <h3>What to take away</h3>
      <ul>
        {lesson.takeaways.map((point) => (
          <li key={point}>{typeset(point)}</li>
        ))}
      </ul>
    </section>
  );
}

function forwardLabel(stop: Stop): string {
  if (stop.step) return stop.revealed ? 'Next' : 'Show the answer';
  return stop === STOPS.at(-1) ? 'Finish' : 'Next lesson';
}

function Bar({ stop }: { stop: Stop }): ReactElement {
  const { lesson, step, revealed } = stop;
  const place = step
    ? `Step ${lesson.steps.indexOf(step) + 1} of ${lesson.steps.length}: ${step.title}`
    : 'The end';
  return (
    <nav className="lesson-bar row" aria-label="Lesson">
      <IconButton icon={List} label="All lessons" onClick={() => goTo(undefined)} />
      <h2>
        {LESSONS.indexOf(lesson) + 1}. {lesson.title}
      </h2>
      <span className="visually-hidden" role="status" aria-label="Place in the lesson">
        {place}
        {revealed && ', answer'}
      </span>
      <span className="lesson-dots spacer">
        {lesson.steps.map((other, i) => (
          <button
            key={i}
            aria-label={`Step ${i + 1}: ${other.title}`}
            title={other.title}
            aria-current={other === step ? 'step' : undefined}
            onClick={() => goTo(stopAt(`${lesson.id}/${i + 1}`))}
          >
            {i + 1}
          </button>
        ))}
      </span>
      <span className="lesson-turn">
        <button onClick={() => turn(-1)}>
          <ChevronLeft aria-hidden /> Previous
        </button>
        <button className="primary" onClick={() => turn(1)}>
          {forwardLabel(stop)} <ChevronRight aria-hidden />
        </button>
      </span>
    </nav>
  );
}

export default function LessonsView(): ReactElement {
  const stop = stopAt(useDisplay(({ page }) => page));
  usePager(turn);
  if (!stop) return <Contents />;
  const { lesson, step } = stop;
  return (
    <>
      <Bar stop={stop} />
      {step ? (
        <StepPage key={`${lesson.id} ${lesson.steps.indexOf(step)}`} stop={stop} step={step} />
      ) : (
        <Ending lesson={lesson} />
      )}
    </>
  );
}
