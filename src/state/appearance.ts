import { create } from 'zustand';

export interface Appearance {
  dark: boolean;
  /** Large type, thick lines and high contrast, for a projector. */
  presenting: boolean;
  /** Inside another page: the view alone. */
  embedded: boolean;
  pixelRatio: number;
}

const darkScheme = matchMedia('(prefers-color-scheme: dark)');

export const useAppearance = create<Appearance>(() => ({
  dark: darkScheme.matches,
  presenting: false,
  embedded: false,
  pixelRatio: devicePixelRatio,
}));

darkScheme.addEventListener('change', () => useAppearance.setState({ dark: darkScheme.matches }));

/** Browser zoom, or a move to another screen, changes the ratio. */
function followPixelRatio(): void {
  useAppearance.setState({ pixelRatio: devicePixelRatio });
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', followPixelRatio, {
    once: true,
  });
}
followPixelRatio();

export function prefersReducedMotion(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}
