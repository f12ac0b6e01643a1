import {
  Download,
  Keyboard,
  type LucideIcon,
  Menu,
  Minimize,
  Pin,
  Presentation,
  Redo2,
  Share2,
  SlidersHorizontal,
  Undo2,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { useAppearance } from '../../../state/app/appearance';
import { openDialog } from '../../../state/app/dialog';
import { openView, useDisplay, VIEWS } from '../../../state/app/display';
import { setPresenting } from '../../../state/app/presentation';
import { redo, undo, useScenario } from '../../../state/scenario/scenario';
import { IconButton } from '../../kit/controls/IconButton';
import { Overflow } from '../../kit/controls/Overflow';
import { useApparatus, useApparatusId } from '../apparatus';
import { OpenFile } from '../files/OpenFile';
import { About } from './About';
import { PresetSelect } from './PresetSelect';
import { VIEW_PAGES } from './views';

interface ToolProps {
  icon: LucideIcon;
  label: string;
  onClick(): void;
}

/** A button that drops its text where the header is short of room. */
function Tool({ icon: Icon, label, onClick }: ToolProps): ReactElement {
  return (
    <button className="quiet" aria-label={label} title={label} onClick={onClick}>
      <Icon aria-hidden /> {label}
    </button>
  );
}

function GhostPin(): ReactElement {
  const { useResults, toggleGhost } = useApparatus();
  const pinned = useResults(({ ghost }) => ghost !== undefined);
  const canPin = useResults(({ runs }) => runs.length > 0);
  return (
    <IconButton
      icon={Pin}
      label="Pin this run as a ghost"
      aria-pressed={pinned}
      disabled={!pinned && !canPin}
      onClick={toggleGhost}
    />
  );
}

export function Header(): ReactElement {
  const presenting = useAppearance(({ presenting }) => presenting);
  const current = useDisplay(({ view }) => view);
  const canUndo = useScenario(({ past }) => past.length > 0);
  const canRedo = useScenario(({ future }) => future.length > 0);
  const apparatus = useApparatusId();
  return (
    <header className="header">
      <h1>
        <img src="./icon.svg" alt="" /> <span>Piston Lab</span>
      </h1>
      <div className="header-case">
        <PresetSelect />
        <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
        <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
        <GhostPin key={apparatus} />
      </div>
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
        <Overflow icon={Menu} label="Menu" commands>
          <span className="desk-tool">
            <OpenFile />
          </span>
          <Tool icon={Share2} label="Share" onClick={() => openDialog('share')} />
          {presenting ? (
            <Tool
              icon={SlidersHorizontal}
              label="Choose plots and controls"
              onClick={() => openDialog('presentation')}
            />
          ) : (
            <Tool icon={Download} label="Export" onClick={() => openDialog('export')} />
          )}
          <Tool
            icon={presenting ? Minimize : Presentation}
            label={presenting ? 'Stop presenting' : 'Present'}
            onClick={() => setPresenting(!presenting)}
          />
          <IconButton
            icon={Keyboard}
            label="Keys"
            className="keys-button"
            onClick={() => openDialog('keys')}
          />
          <span className="desk-tool">
            <About />
          </span>
        </Overflow>
      </div>
    </header>
  );
}
