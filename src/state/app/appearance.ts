import { create } from 'zustand';

export interface Appearance {
  dark: boolean;
  /** Large type, thick lines and high contrast, for a projector. */
  presenting: boolean;
  /** Inside another page: the view alone. */
  embedded: boolean;
  /** The window is large enough for a presentation's plots to take larger type still. */
  roomy: boolean;
  pixelRatio: number;
}

const darkScheme = matchMedia('(prefers-color-scheme: dark)');

/** As in presentation.css. */
const roomyWindow = matchMedia('(min-width: 1700px) and (min-height: 950px)');

export const useAppearance = create<Appearance>(() => ({
  dark: darkScheme.matches,
  presenting: false,
  embedded: false,
  roomy: roomyWindow.matches,
  pixelRatio: devicePixelRatio,
}));

darkScheme.addEventListener('change', () => useAppearance.setState({ dark: darkScheme.matches }));

roomyWindow.addEventListener('change', () => useAppearance.setState({ roomy: roomyWindow.matches }));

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
