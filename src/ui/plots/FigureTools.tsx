import { Maximize, Table2, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { messageOf } from '../../physics/errors';
import { METHODS } from '../../solver/methods';
import { useDisplay } from '../../state/display';
import { notify } from '../../state/notices';
import { cursorTime } from '../../state/playback';
import { useScenario } from '../../state/scenario';
import { download } from '../controls/download';
import { IconButton } from '../controls/IconButton';
import { formatShown } from './axes';
import { DataDialog } from './DataDialog';
import { figureImage } from './exportFigure';
import type { Projection } from './projection';
import type { FigureSpec } from './spec';
import { themeOf } from './theme';
import { isZoomed, resetZoom, zoomBy } from './zoom';

/** Exports are for slides and print, whatever the screen's theme. */
const PRINT = {
  ...themeOf({ dark: false, presenting: false, pixelRatio: 1 }),
  fontSize: 15,
  fontFamily: 'Inter, Arial, sans-serif',
};

async function save(spec: FigureSpec, format: 'png' | 'svg'): Promise<void> {
  const time = cursorTime();
  const title = spec.moving
    ? `${spec.title} (t = ${formatShown(time, { symbol: 's', factor: 1, offset: 0 })})`
    : spec.title;
  try {
    const { scenario } = useScenario.getState().problem;
    // Elsewhere a figure's title or legend names its methods.
    const method = useDisplay.getState().view === 'explore' ? METHODS[scenario.methods[0]].label : '';
    const caption = [scenario.title, method].filter(Boolean).join(' · ');
    download(
      await figureImage({ ...spec, title }, useDisplay.getState().zoom, time, caption, PRINT, format),
      spec.title,
      format,
    );
  } catch (error) {
    notify('export', `The picture could not be saved: ${messageOf(error)}`);
  }
}

interface Props {
  spec: FigureSpec;
  projection: Projection;
  cursor: boolean;
}

export function FigureTools({ spec, projection, cursor }: Props): ReactElement {
  const [showsData, setShowsData] = useState(false);
  const zoom = (factor: number) => () => zoomBy(projection, factor, cursor ? cursorTime() : undefined);
  return (
    <>
      <div className="figure-tools">
        <IconButton icon={ZoomIn} label="Zoom in" onClick={zoom(3)} />
        <IconButton icon={ZoomOut} label="Zoom out" onClick={zoom(1 / 3)} />
        <IconButton icon={Table2} label="Data table" onClick={() => setShowsData(true)} />
        {(['png', 'svg'] as const).map((format) => (
          <button
            key={format}
            className="quiet"
            aria-label={`Save as ${format.toUpperCase()}`}
            title={`Save as ${format.toUpperCase()}`}
            onClick={() => void save(spec, format)}
          >
            {format.toUpperCase()}
          </button>
        ))}
      </div>
      {isZoomed(projection) && (
        <IconButton
          icon={Maximize}
          label="Reset zoom"
          className="accent"
          onClick={() => resetZoom(projection)}
        />
      )}
      {showsData && <DataDialog spec={spec} projection={projection} onClose={() => setShowsData(false)} />}
    </>
  );
}
