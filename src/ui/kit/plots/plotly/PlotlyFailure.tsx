import { type ReactElement, useState } from 'react';
import { retryOrReload } from '../../controls/Guarded';
import { loadPlotly, usePlotly } from './plotlyLoader';

/** Tells once, for all plots, that Plotly did not arrive. They do without it, but for the zoom box. */
export function PlotlyFailure(): ReactElement | null {
  const hasFailed = usePlotly(({ status }) => status === 'failed');
  const [isDismissed, setDismissed] = useState(false);
  if (!hasFailed || isDismissed) return null;
  return (
    <div className="plotly-failure panel" role="alert">
      <span>Dragging does not zoom the plots, because a file did not arrive. Check your connection.</span>
      <button onClick={() => void retryOrReload(loadPlotly)}>Try again</button>
      <button onClick={() => setDismissed(true)}>Dismiss</button>
    </div>
  );
}
