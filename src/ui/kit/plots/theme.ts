import { useMemo } from 'react';
import { METHODS } from '../../../pipe/methods/methods';
import type { MethodId } from '../../../pipe/scenario';
import type { MethodStyle } from '../../../schemes/methodStyle';
import { type Appearance, useAppearance } from '../../../state/app/appearance';

export interface Style {
  colour: string;
  line?: MethodStyle['line'] | 'dot';
  marker?: MethodStyle['marker'] | 'circle-open' | 'square-open' | 'triangle-down-open';
  /** Times the usual line width. */
  weight?: number;
}

export interface Theme {
  dark: boolean;
  ink: string;
  muted: string;
  grid: string;
  paper: string;
  fontFamily: string;
  /** px */
  fontSize: number;
  lineWidth: number;
  pixelRatio: number;
  /** For curves that are not methods. Colour-blind safe; it repeats. */
  colour(index: number): string;
  method(id: MethodId): Style;
}

const PALETTES = [
  ['#b02a37', '#0b6f85', '#7a4fc0', '#8a6d00', '#2f7d32', '#b0467e', '#4b5b73', '#a3541a'],
  ['#ff8b94', '#5ad1e6', '#bfa2ff', '#e8c547', '#7fd483', '#f59ac6', '#aebbd0', '#f5a869'],
];

export function styleOf({ colours, line, marker }: MethodStyle, dark: boolean): Style {
  return {
    colour: colours[dark ? 1 : 0],
    line,
    marker,
    weight: line === 'dash' || marker?.startsWith('diamond') ? 0.65 : 1,
  };
}

export function themeOf({
  dark,
  presenting,
  printing,
  roomy,
  textScale = 1,
  pixelRatio,
}: Pick<Appearance, 'dark' | 'presenting' | 'pixelRatio'> & Partial<Appearance>): Theme {
  const ink = dark ? '#e8ecf3' : '#1b2230';
  const isProjected = presenting && !printing;
  const shade = dark ? 1 : 0;
  return {
    dark,
    ink,
    muted: isProjected ? ink : dark ? '#a4aec0' : '#566074',
    grid: dark ? 'rgba(255,255,255,0.08)' : 'rgba(27,34,48,0.08)',
    paper: dark ? '#181d27' : '#ffffff',
    fontFamily: "'Inter Variable', system-ui, sans-serif",
    fontSize: textScale * (isProjected ? (roomy ? 22 : 18) : 12),
    lineWidth: isProjected ? (roomy ? 4.4 : 3.6) : 2,
    pixelRatio,
    colour: (index) => PALETTES[shade][index % PALETTES[shade].length],
    method: (id) => styleOf(METHODS[id], dark),
  };
}

export function useTheme(): Theme {
  const appearance = useAppearance();
  return useMemo(() => themeOf(appearance), [appearance]);
}
