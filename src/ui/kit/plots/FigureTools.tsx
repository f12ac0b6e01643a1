import { LoaderCircle, Maximize, Table2, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { messageOf } from '../../../physics/errors';
import { METHODS } from '../../../pipe/methods/methods';
import { useDisplay } from '../../../state/app/display';
import { notify } from '../../../state/app/notices';
import { awaitChecks } from '../../../state/run/checks';
import { cursorTime } from '../../../state/run/playback';
import { runName } from '../../../state/run/results';
import { exportedVerdict } from '../../../state/run/verdictText';
import { useScenario } from '../../../state/scenario/scenario';
import { download } from '../controls/download';
import { IconButton } from '../controls/IconButton';
import { formatShown } from './axes';
import { DataDialog } from './DataDialog';
import { figureImage } from './export/exportFigure';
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

type Format = 'png' | 'svg';

async function save(spec: FigureSpec, format: Format, time: number): Promise<void> {
  const title = spec.moving
    ? `${spec.title} (t = ${formatShown(time, { symbol: 's', factor: 1, offset: 0 })})`
    : spec.title;
  try {
    const { runs = [] } = spec;
    // The plots lag behind an edit, and the caption speaks of the plots.
    const own = runs.find(({ variant }) => !variant);
    const { scenario } = own?.problem ?? useScenario.getState().problem;
    // Elsewhere a figure's title or legend names its methods.
    const method = useDisplay.getState().view === 'explore' ? METHODS[scenario.methods[0]].label : '';
    const caption = [scenario.title, method].filter(Boolean).join(' · ');
    const verdicts = runs.map((run) => `${runName(run)}: ${exportedVerdict(run)}`);
    download(
      await figureImage(
        { ...spec, title },
        useDisplay.getState().zoom,
        time,
        caption,
        verdicts,
        PRINT,
        format,
      ),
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
  const [saving, setSaving] = useState<Format>();
  const newest = useRef(spec);
  useEffect(() => void (newest.current = spec), [spec]);
  const saveChecked = async (format: Format): Promise<void> => {
    const time = cursorTime();
    setSaving(format);
    await awaitChecks(spec.runs ?? []);
    // A zoom during the wait has brought finer frames.
    await save(newest.current, format, time);
    setSaving(undefined);
  };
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
            aria-busy={saving === format}
            onClick={() => saving || void saveChecked(format)}
          >
            {saving === format ? (
              <>
                <LoaderCircle aria-hidden /> Checking…
              </>
            ) : (
              format.toUpperCase()
            )}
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
