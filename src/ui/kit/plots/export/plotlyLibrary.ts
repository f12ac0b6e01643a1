import address from 'plotly.js/dist/plotly-cartesian.min.js?url';
import licence from 'plotly.js/LICENSE?raw';
import type { Library } from './page';

/** The smallest of plotly.js's own bundles that has both scatter and heatmap. The app copies it, and never runs it. */
export async function fetchPlotly(): Promise<Library> {
  const script = await fetch(address).then(
    (response) => (response.ok ? response.text() : ''),
    () => '',
  );
  // Some hosts answer any address with a page of their own.
  if (!script.includes('Plotly, Inc.')) throw new Error('plotly.js did not arrive. Check your connection.');
  return { script, licence };
}
