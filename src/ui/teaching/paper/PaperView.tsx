import { LayoutGrid, RotateCcw } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { useDisplay } from '../../../state/app/display';
import { attempt } from '../../../state/app/notices';
import { usePager } from '../../../state/app/pager';
import { usePipeProblem } from '../../../state/scenario/pipe';
import { useScenario } from '../../../state/scenario/scenario';
import { IconButton } from '../../kit/controls/IconButton';
import { UnitControls } from '../../kit/transport/DisplayBar';
import { pageAhead, showScene, turnPage } from '../scene/navigation';
import { Passage } from '../scene/Passage';
import { isAsSetUp } from '../scene/scene';
import { SceneView } from '../scene/SceneView';
import type { Entry } from './entry';
import { captionOf, ENTRIES, sceneOf, SECTIONS } from './gallery';
import { Remark } from './Remark';
import './paper.css';

const ARXIV = 'https://arxiv.org/abs/2503.07449';

/** Opens an entry afresh, or without one the list. */
function open(entry: Entry | undefined): void {
  attempt(entry ? showScene(sceneOf(entry), entry.id) : turnPage(''));
}

function turn(direction: 1 | -1): void {
  open(ENTRIES[ENTRIES.findIndex(({ id }) => id === pageAhead()) + direction]);
}

function Contents(): ReactElement {
  const isInChamber = useScenario(({ apparatus }) => apparatus === 'chamber');
  return (
    <div className="gallery">
      <h2>The paper, figure by figure</h2>
      <p>
        Donát M. Takács, Tamás Fülöp, Róbert Kovács and Mátyás Szücs,{' '}
        <a href={ARXIV} target="_blank" rel="noreferrer">
          The piston effect in supercritical fluids investigated via a reversible–irreversible vector field
          splitting-based explicit time integration scheme
        </a>{' '}
        (arXiv:2503.07449).
      </p>
      <p className="muted">
        The scheme and the experiments are theirs. Each figure is computed here, in the paper’s units, and
        follows whatever you change in the controls. The captions, the spans of time shown and any mistakes
        are ours.
        {isInChamber &&
          ' The paper is about the pipe, so each figure opens a pipe. The switch brings your chamber back.'}
      </p>
      {SECTIONS.map(({ title, entries }) => (
        <section key={title}>
          <h3>{title}</h3>
          <ul className="cards">
            {entries.map((entry) => (
              <li key={entry.id}>
                <button onClick={() => open(entry)}>
                  <span className="card-number">{entry.label}</span> {entry.title}
                </button>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}

function Strip({ current }: { current: Entry }): ReactElement {
  return (
    <nav className="gallery-strip" aria-label="Figures of the paper">
      <IconButton icon={LayoutGrid} label="All figures" onClick={() => open(undefined)} />
      {ENTRIES.map((entry) => (
        <button
          key={entry.id}
          className={entry === current ? 'primary' : 'quiet'}
          aria-current={entry === current ? 'page' : undefined}
          aria-label={`${entry.label} ${entry.title}`}
          title={entry.title}
          onClick={() => open(entry)}
        >
          {entry.short}
        </button>
      ))}
      <span className="spacer" />
      <a href={ARXIV} target="_blank" rel="noreferrer">
        Takács, Fülöp, Kovács and Szücs
      </a>
    </nav>
  );
}

function Exhibit({ entry }: { entry: Entry }): ReactElement {
  const { label, title, scene, remark } = entry;
  const edited = usePipeProblem((problem) => !isAsSetUp(scene, problem.scenario));
  const showsRuns = scene.rows.flat().some(({ kind }) => kind !== 'fluid' && kind !== 'numerics');
  return (
    <>
      <div className="row gallery-head">
        <h2>
          {label}. {title}
        </h2>
        {edited && (
          <button className="accent" onClick={() => open(entry)}>
            <RotateCcw aria-hidden /> Back to the paper’s settings
          </button>
        )}
        <span className="spacer" />
        {showsRuns && <UnitControls />}
      </div>
      <SceneView scene={scene} />
      <section className="gallery-caption" aria-label="Caption">
        {/* Both captions lie in one cell, so that an edit does not move the plots. */}
        <div style={{ display: 'grid' }}>
          {[false, true].map((ofEdits) => (
            <div
              key={String(ofEdits)}
              style={{ gridArea: '1 / 1', visibility: ofEdits === edited ? undefined : 'hidden' }}
            >
              <Passage text={captionOf(entry, ofEdits)} />
            </div>
          ))}
        </div>
        {remark && (
          // It holds for the paper's settings only, but keeps its room so that the plots stay put.
          <div className="gallery-remark" style={{ visibility: edited ? 'hidden' : undefined }}>
            <Remark key={entry.id} scene={scene} remark={remark} />
          </div>
        )}
      </section>
    </>
  );
}

export default function PaperView(): ReactElement {
  const page = useDisplay(({ page }) => page);
  const entry = ENTRIES.find(({ id }) => id === page);
  usePager(turn);
  useEffect(() => void scrollTo(0, 0), [entry]);
  if (!entry) return <Contents />;
  return (
    <>
      <Strip current={entry} />
      <Exhibit key={entry.id} entry={entry} />
    </>
  );
}
