/** A Vite plugin that leaves out the 65 kB of map styles that even Plotly's core asks for. The app draws no maps. */
export function noMapStyles() {
  const EMPTY = '\0no-map-styles';
  return {
    name: 'no-map-styles',
    enforce: 'pre',
    resolveId: { filter: { id: /maplibre-gl\.css$/ }, handler: () => EMPTY },
    load: { filter: { id: /no-map-styles$/ }, handler: () => '' },
  };
}
