import { type ComponentProps, type ReactElement, useEffect } from 'react';
import { PlainAxes } from './PlainAxes';
import type { PlotlyAxes } from './PlotlyAxes';
import { loadPlotly, usePlotly } from './plotlyLoader';

/** Plotly's axes, and their likeness until Plotly has arrived. */
export function PlotAxes(props: ComponentProps<typeof PlotlyAxes>): ReactElement {
  const { status, Axes } = usePlotly();
  useEffect(() => {
    if (usePlotly.getState().status === 'unasked') void loadPlotly();
  }, []);
  return Axes ? <Axes {...props} /> : <PlainAxes {...props} busy={status !== 'failed'} />;
}
