import type { Style, Theme } from '../plots/theme';

/** For curves that are not methods. The first six differ without their colours too. */
export function nthStyle(index: number, theme: Theme): Style {
  const line = (['solid', 'dash', 'dot'] as const)[index % 3];
  return { colour: theme.colour(index), line, marker: index < 3 ? undefined : 'square' };
}

const PROBE_MARKERS = [undefined, 'circle-open', 'square-open', 'triangle-down-open'] as const;

/** Dashes are lost where echoes crowd, so probes differ by weight and by markers, in shapes that no method has. */
export function probeStyle(index: number, theme: Theme): Style {
  const marker = PROBE_MARKERS[index % PROBE_MARKERS.length];
  const line = index < PROBE_MARKERS.length ? 'solid' : 'dash';
  return { colour: theme.colour(index), line, marker, weight: marker ? 1.1 : 0.65 };
}

export function ghostStyle(theme: Theme): Style {
  return { colour: theme.dark ? '#8590a3' : '#7c8698', line: 'dot' };
}
