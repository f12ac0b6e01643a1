import { type ReactElement, type ReactNode, useMemo, useRef } from 'react';
import { useDisplay } from '../../../state/app/display';
import { Guarded } from '../controls/Guarded';
import { FigureTools } from './FigureTools';
import { Legend } from './Legend';
import { type Interaction, PlotArea } from './PlotArea';
import './plots.css';
import { project, zoomKeyOf } from './projection';
import type { FigureSpec } from './spec';
import { useTheme } from './theme';
import { useSize } from './useSize';

interface Props extends Interaction {
  /** Memoise it: a new one is painted anew. */
  spec: FigureSpec;
  /** Off where a neighbour's legend serves. Exports always have one. */
  legend?: boolean;
  /** Shown beside the title. */
  children?: ReactNode;
}

function Content({ spec, legend = true, children, ...interaction }: Props): ReactElement {
  const body = useRef<HTMLDivElement>(null);
  const size = useSize(body);
  const theme = useTheme();
  const [xKey, yKey] = [zoomKeyOf(spec, 'x'), zoomKeyOf(spec, 'y')];
  const xZoom = useDisplay(({ zoom }) => zoom[xKey]);
  const yZoom = useDisplay(({ zoom }) => zoom[yKey]);
  const projection = useMemo(
    () => size && project(spec, { [xKey]: xZoom, [yKey]: yZoom }, size, theme),
    [spec, xKey, xZoom, yKey, yZoom, size, theme],
  );
  return (
    <>
      <figcaption>
        <span className="figure-title">{spec.title}</span>
        {legend && <Legend series={[...(spec.series ?? []), ...(spec.moving?.(0) ?? [])]} />}
        {children}
        {projection && <FigureTools spec={spec} projection={projection} cursor={!!interaction.cursor} />}
      </figcaption>
      <div ref={body} className="figure-body">
        {projection && <PlotArea spec={spec} projection={projection} theme={theme} {...interaction} />}
      </div>
    </>
  );
}

/** A plot with its title, legend, zoom, hover, data table and export. It fills its grid cell, and fails alone. */
export function Figure(props: Props): ReactElement {
  return (
    <figure className="figure panel" aria-label={props.spec.title}>
      <Guarded what="This plot" resetKey={props.spec}>
        <Content {...props} />
      </Guarded>
    </figure>
  );
}
