import { ArrowUpRight, RotateCcw } from 'lucide-react';
import { type ReactElement, Suspense, useEffect, useRef } from 'react';
import { openView } from '../../../state/app/display';
import { isChamber } from '../../../state/scenario/apparatus';
import { useScenario } from '../../../state/scenario/scenario';
import { Guarded } from '../../kit/controls/Guarded';
import { ChamberPassage } from '../scene/lazyChamber';
import { Paragraphs } from '../scene/Paragraphs';
import { Passage } from '../scene/Passage';
import { type AnyScene, isAsSetUp, isInChamber } from '../scene/scene';
import { SceneView } from '../scene/SceneView';
import { entriesOf, standingOf } from './controls/ranges';
import { StepControl } from './controls/StepControl';
import { sceneOf, type Stop } from './course';
import type { AnyStep, Step } from './lesson';
import { goTo } from './navigation';
import { Prediction } from './Prediction';
import { typeset } from './typeset';
import { useFittedText } from './useFittedText';

/** Opens the view that shows most of a scene, on the scenario as the user has left it. */
function openInFullApp({ rows }: AnyScene): void {
  for (const panel of rows.flat()) {
    if (panel.kind === 'numerics') return openView('numerics', panel.name);
  }
  openView(useScenario.getState().problem.scenario.methods.length > 1 ? 'compare' : 'explore');
}

function Controls({ stop, step, scene }: { stop: Stop; step: AnyStep; scene: AnyScene }): ReactElement {
  const isSetUp = useScenario(({ problem }) => isAsSetUp(scene, problem.scenario));
  return (
    <div className="lesson-controls panel" role="group" aria-label="Try it">
      {entriesOf(step.controls).map(([id, range]) => (
        <div key={id} className="lesson-control">
          <StepControl id={id} range={range} scene={scene} />
        </div>
      ))}
      <div className="row">
        <button disabled={isSetUp} onClick={() => goTo(stop)}>
          <RotateCcw aria-hidden /> Reset the step
        </button>
        <button onClick={() => openInFullApp(scene)}>
          <ArrowUpRight aria-hidden /> Open in the full app
        </button>
      </div>
    </div>
  );
}

const isChamberStep = (step: AnyStep): step is Step<'chamber'> => isInChamber(step.scene);

function Words({ step, part }: { step: AnyStep; part: 'setting' | 'answer' }): ReactElement {
  if (!isChamberStep(step)) return <Passage text={step[part]} typeset={typeset} />;
  return (
    <Guarded what="This text" resetKey={step}>
      <Suspense fallback={<Paragraphs />}>
        <ChamberPassage text={step[part]} quotesRuns={part === 'answer'} typeset={typeset} />
      </Suspense>
    </Guarded>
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

export function StepPage({ stop, step }: { stop: Stop; step: AnyStep }): ReactElement {
  const { revealed, page } = stop;
  const scene = sceneOf(step, revealed);
  const standing = useScenario(({ problem }) => standingOf(scene, step.controls, problem.scenario));
  const hasText = standing !== 'elsewhere';
  // Only a link can bring the other apparatus here.
  const isOpen = useScenario(({ problem }) => isChamber(problem.scenario) === isInChamber(scene));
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
        {!revealed && hasText && <Words step={step} part="setting" />}
        <Prediction step={step} revealed={revealed} />
        {standing !== 'set up' && <Departure stop={stop} hasText={hasText} />}
        {revealed && hasText && (
          <section aria-label="Answer">
            <Words step={step} part="answer" />
          </section>
        )}
      </section>
      {isOpen && (
        <div className="lesson-scene">
          <SceneView scene={scene} asks={!revealed} />
          <Controls stop={stop} step={step} scene={scene} />
        </div>
      )}
    </div>
  );
}
