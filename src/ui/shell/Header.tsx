import { Pin, Redo2, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { openView, useDisplay, VIEWS } from '../../state/display';
import { toggleGhost, useResults } from '../../state/results';
import { redo, undo, useScenario } from '../../state/scenario';
import { IconButton } from '../controls/IconButton';
import { OpenFile } from '../files/OpenFile';
import { About } from './About';
import { PresetSelect } from './PresetSelect';
import { VIEW_PAGES } from './views';

export function Header(): ReactElement {
  const current = useDisplay(({ view }) => view);
  const canUndo = useScenario(({ past }) => past.length > 0);
  const canRedo = useScenario(({ future }) => future.length > 0);
  const pinned = useResults(({ ghost }) => ghost !== undefined);
  const canPin = useResults(({ runs }) => runs.length > 0);
  return (
    <header className="header">
      <h1>
        <img src="./icon.svg" alt="" /> Piston Lab
      </h1>
      <PresetSelect />
      <nav aria-label="Views">
        {VIEWS.map((view) => (
          <button
            key={view}
            aria-current={view === current ? 'page' : undefined}
            onClick={() => openView(view)}
          >
            {VIEW_PAGES[view].label}
          </button>
        ))}
      </nav>
      <div className="header-tools">
        <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
        <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
        <IconButton
          icon={Pin}
          label="Pin this run as a ghost"
          aria-pressed={pinned}
          disabled={!pinned && !canPin}
          onClick={toggleGhost}
        />
        <OpenFile />
        <About />
      </div>
    </header>
  );
}
