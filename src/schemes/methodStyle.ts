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
