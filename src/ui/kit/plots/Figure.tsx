import { type ReactElement, type ReactNode, useCallback, useMemo, useRef, useState } from 'react';
import { useDisplay } from '../../../state/app/display';
import { Guarded } from '../controls/Guarded';
import { EnlargedFigure } from './EnlargedFigure';
import { holdAxes } from './holdScales';
import { Legend } from './Legend';
import { type Interaction, PlotArea } from './PlotArea';
import { project, zoomKeyOf } from './projection';
import type { FigureSpec } from './spec';
import { useTheme } from './theme';
import { FigureTools } from './tools/FigureTools';
import { useHeld } from './useHeld';
import { useSize } from './useSize';
import './plots.css';

interface Props extends Interaction {
  /** Memoise it: a new one is painted anew. */
  spec: FigureSpec;
  /** Off where a neighbour's legend serves. Exports always have one. */
  legend?: boolean;
  /** The same for the colour bar. */
  colourBar?: boolean;
  /** Shown beside the title. */
  children?: ReactNode;
}

/** Narrower than so many letter heights, a figure keeps its tools in one menu. */
const COMPACT = 29;

function Content({
  spec: fitted,
  legend = true,
  colourBar = true,
  children,
  onEnlarge,
  ...interaction
}: Props & { onEnlarge?(): void }): ReactElement {
  const spec = useHeld(fitted, holdAxes);
  const body = useRef<HTMLDivElement>(null);
  const size = useSize(body);
  const theme = useTheme();
  const [xKey, yKey] = [zoomKeyOf(spec, 'x'), zoomKeyOf(spec, 'y')];
  const xZoom = useDisplay(({ zoom }) => zoom[xKey]);
  const yZoom = useDisplay(({ zoom }) => zoom[yKey]);
  const projection = useMemo(
    () => size && project(spec, { [xKey]: xZoom, [yKey]: yZoom }, size, theme, colourBar),
    [spec, xKey, xZoom, yKey, yZoom, size, theme, colourBar],
  );
  const compact = !!size && size.width < COMPACT * theme.fontSize;
  return (
    <>
      <figcaption className={compact ? 'compact' : undefined}>
        <span className="figure-title">{spec.title}</span>
        {children}
        {legend && <Legend series={[...(spec.series ?? []), ...(spec.moving?.(0) ?? [])]} />}
        {projection && (
          <FigureTools
            spec={spec}
            projection={projection}
            cursor={!!interaction.cursor}
            compact={compact}
            onEnlarge={onEnlarge}
          />
        )}
      </figcaption>
      <div ref={body} className="figure-body">
        {projection && <PlotArea spec={spec} projection={projection} theme={theme} {...interaction} />}
      </div>
    </>
  );
}

function Panel(props: Props & { onEnlarge?(): void }): ReactElement {
  return (
    <figure className="figure panel" aria-label={props.spec.title} data-of-runs={props.spec.runs && ''}>
      <Guarded what="This plot" resetKey={props.spec}>
        <Content {...props} />
      </Guarded>
    </figure>
  );
}

/** A plot with its title, legend, zoom, hover, data table and export. It fills its grid cell or the window, and fails alone. */
export function Figure(props: Props): ReactElement {
  const [enlarged, setEnlarged] = useState(false);
  const enlarge = useCallback(() => setEnlarged(true), []);
  const { spec, cursor } = props;
  return (
    <>
      <Panel {...props} onEnlarge={enlarge} />
      {enlarged && (
        <EnlargedFigure
          title={spec.title}
          followsCursor={!!(cursor || spec.moving || spec.feed)}
          onClose={() => setEnlarged(false)}
        >
          <Panel {...props} legend colourBar />
        </EnlargedFigure>
      )}
    </>
  );
}
