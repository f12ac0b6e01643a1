import {
  CodeXml,
  Download,
  Ellipsis,
  Image,
  LoaderCircle,
  Maximize2,
  Minimize2,
  SearchX,
  Spline,
  Table2,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import { memo, type ReactElement, type RefObject, useLayoutEffect, useRef, useState } from 'react';
import { awaitChecks } from '../../../../state/run/checks';
import { cursorTime, seek } from '../../../../state/run/playback';
import { IconButton } from '../../controls/IconButton';
import { type Format, saveFigure } from '../export/saveFigure';
import type { Projection } from '../projection';
import type { FigureSpec } from '../spec';
import { isZoomed, resetZoom, zoomBy } from '../zoom';
import { DataDialog } from './DataDialog';
import { ToolMenu } from './ToolMenu';

const FORMATS = [
  { format: 'png', label: 'Save as PNG', Icon: Image },
  { format: 'svg', label: 'Save as SVG', Icon: Spline },
  { format: 'html', label: 'Save as interactive page', Icon: CodeXml },
] as const;

interface Props {
  spec: FigureSpec;
  projection: Projection;
  cursor: boolean;
  /** There is little room, so the menu takes all the tools. */
  compact: boolean;
  /** Left out where the plot is enlarged already. */
  onEnlarge?(): void;
}

interface ButtonsProps extends Omit<Props, 'spec' | 'projection'> {
  /** The figure as it is when a button is pressed. */
  newest: RefObject<Pick<Props, 'spec' | 'projection'>>;
  setShowsData(shows: boolean): void;
}

/** They are the same for every picture of a drag, and are not rendered again for it. */
const Buttons = memo(function Buttons({ newest, cursor, compact, onEnlarge, setShowsData }: ButtonsProps) {
  const [saving, setSaving] = useState<Format>();
  const saveChecked = async (format: Format): Promise<void> => {
    const time = cursorTime();
    // A feed has only the present instant, so that must not pass.
    if (newest.current.spec.feed) seek(time);
    setSaving(format);
    await awaitChecks(newest.current.spec.runs ?? []);
    // A zoom during the wait has brought finer frames.
    await saveFigure(newest.current.spec, format, time);
    setSaving(undefined);
  };
  const zoom = (factor: number) => () =>
    zoomBy(newest.current.projection, factor, cursor ? cursorTime() : undefined);
  const tools = [
    { label: 'Zoom in', icon: ZoomIn, onClick: zoom(3) },
    { label: 'Zoom out', icon: ZoomOut, onClick: zoom(1 / 3) },
    { label: 'Data table', icon: Table2, onClick: () => setShowsData(true) },
  ];
  return (
    <div className="figure-tools">
      {!compact && tools.map((tool) => <IconButton key={tool.label} {...tool} />)}
      <ToolMenu icon={compact ? Ellipsis : Download} label={compact ? 'Plot tools' : 'Save the plot'}>
        {compact &&
          tools.map(({ label, icon: Icon, onClick }) => (
            <button key={label} className="quiet" onClick={onClick}>
              <Icon aria-hidden /> {label}
            </button>
          ))}
        {FORMATS.map(({ format, label, Icon }) => (
          <button
            key={format}
            className="quiet"
            aria-label={label}
            aria-busy={saving === format}
            onClick={() => saving || void saveChecked(format)}
          >
            {saving === format ? <LoaderCircle aria-hidden /> : <Icon aria-hidden />}
            {saving === format ? 'Checking…' : label}
          </button>
        ))}
      </ToolMenu>
      {onEnlarge ? (
        <IconButton icon={Maximize2} label="Enlarge" onClick={onEnlarge} />
      ) : (
        <IconButton
          icon={Minimize2}
          label="Close"
          onClick={({ currentTarget }) => currentTarget.closest('dialog')!.close()}
        />
      )}
    </div>
  );
});

export function FigureTools({ spec, projection, ...rest }: Props): ReactElement {
  const [showsData, setShowsData] = useState(false);
  const newest = useRef({ spec, projection });
  useLayoutEffect(() => void (newest.current = { spec, projection }));
  return (
    <>
      <Buttons {...rest} newest={newest} setShowsData={setShowsData} />
      {isZoomed(projection) && (
        <IconButton
          icon={SearchX}
          label="Reset zoom"
          className="accent reset-zoom"
          onClick={() => resetZoom(projection)}
        />
      )}
      {showsData && <DataDialog spec={spec} projection={projection} onClose={() => setShowsData(false)} />}
    </>
  );
}
