/** How a method is named and drawn, everywhere. */
export interface MethodStyle {
  label: string;
  description: string;
  /** Colour-blind safe, for a light and a dark background. */
  colours: [string, string];
  /** Line and marker tell the methods apart without colour. */
  line: 'solid' | 'dash' | 'none';
  marker?: 'diamond' | 'diamond-open' | 'triangle-up' | 'circle' | 'square';
}

export const BOUKARI_STYLE: MethodStyle = {
  label: 'Boukari',
  description: 'Uniform pressure and no sound',
  colours: ['#00805d', '#3fd0a4'],
  line: 'solid',
  marker: 'diamond',
};

export const EXACT_STYLE: MethodStyle = {
  label: 'Exact',
  description: 'The continuous linear equations, solved without a grid',
  colours: ['#1b2230', '#f0f3f8'],
  line: 'dash',
};
