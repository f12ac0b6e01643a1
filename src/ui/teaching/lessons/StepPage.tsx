import { ArrowUpRight, RotateCcw } from 'lucide-react';
import { type ReactElement, useEffect, useRef } from 'react';
import { openView } from '../../../state/app/display';
import { pipeProblem, usePipeProblem } from '../../../state/scenario/pipe';

import { Passage } from '../scene/Passage';
import { isAsSetUp, type Scene } from '../scene/scene';
import { SceneView } from '../scene/SceneView';
import { entriesOf, standingOf } from './controls';
import { sceneOf, type Stop } from './course';
import type { Step } from './lesson';
import { goTo } from './navigation';
import { Prediction } from './Prediction';
import { StepControl } from './StepControl';
import { typeset } from './typeset';
import { useFittedText } from './useFittedText';

/** Opens the view that shows most of a scene, on the scenario as the user has left it. */
function openInFullApp({ rows }: Scene): void {
  for (const panel of rows.flat()) {
    if (panel.kind === 'numerics') return openView('numerics', panel.name);
  }
  openView(pipeProblem().scenario.methods.length > 1 ? 'compare' : 'explore');
}

function Controls({ stop, step, scene }: { stop: Stop; step: Step; scene: Scene }): ReactElement {
  const problem = usePipeProblem();
  return (
    <div className="lesson-controls panel" role="group" aria-label="Try it">
      {entriesOf(step.controls).map(([id, range]) => (
        <div key={id} className="lesson-control">
          <StepControl id={id} range={range} problem={problem} />
        </div>
      ))}
      <div className="row">
        <button disabled={isAsSetUp(scene, problem.scenario)} onClick={() => goTo(stop)}>
          <RotateCcw aria-hidden /> Reset the step
        </button>
        <button onClick={() => openInFullApp(scene)}>
          <ArrowUpRight aria-hidden /> Open in the full app
        </button>
      </div>
    </div>
  );
}

/** Says what the question and the text are about, once the user has changed the experiment. */
function Departure({ stop, hasText }: { stop: Stop; hasText: boolean }): ReactElement {
  return (
    <p className="muted" role="note">
      {stop.revealed ? 'The tick answers' : 'The question is about'} the step as it was set up.{' '}
      {hasText
        ? 'The text follows your settings.'
        : 'The experiment on screen is beyond this step, so its text is left out.'}{' '}
      <button onClick={() => goTo(stop)}>
        <RotateCcw aria-hidden /> Back to the set-up
      </button>
    </p>
  );
}

export function StepPage({ stop, step }: { stop: Stop; step: Step }): ReactElement {
  const { revealed, page } = stop;
  const scene = sceneOf(step, revealed);
  const standing = usePipeProblem((problem) => standingOf(scene, step.controls, problem.scenario));
  const hasText = standing !== 'elsewhere';
  const story = useRef<HTMLElement>(null);
  useFittedText(story);
  useEffect(() => {
    story.current!.scrollTo(0, 0);
    scrollTo(0, 0);
  }, [page]);
  return (
    <div className="lesson-step">
      <section ref={story} className="lesson-story panel" aria-label="Lesson text" tabIndex={0}>
        <h3>{step.title}</h3>
        {!revealed && hasText && <Passage text={step.setting} typeset={typeset} />}
        <Prediction step={step} revealed={revealed} />
        {standing !== 'set up' && <Departure stop={stop} hasText={hasText} />}
        {revealed && hasText && (
          <section aria-label="Answer">
            <Passage text={step.answer} typeset={typeset} />
          </section>
        )}
      </section>
      <div className="lesson-scene">
        <SceneView rows={scene.rows} asks={!revealed} />
        <Controls stop={stop} step={step} scene={scene} />
      </div>
    </div>
  );
}
