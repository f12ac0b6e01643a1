import { create } from 'zustand';
import type { PlotlyAxes } from './PlotlyAxes';

interface Loading {
  status: 'unasked' | 'loading' | 'ready' | 'failed';
  Axes?: typeof PlotlyAxes;
}

/** Plotly is twice the size of the rest of the first screen, so it is fetched once a plot has been drawn. */
export const usePlotly = create<Loading>(() => ({ status: 'unasked' }));

/** Says whether it arrived. */
export async function loadPlotly(): Promise<boolean> {
  usePlotly.setState({ status: 'loading' });
  const loaded = await import('./PlotlyAxes').catch(() => undefined);
  usePlotly.setState({ status: loaded ? 'ready' : 'failed', Axes: loaded?.PlotlyAxes });
  return !!loaded;
}
