import { flushSync } from 'react-dom';
import { create } from 'zustand';

export interface Appearance {
  dark: boolean;
  /** Large type, thick lines and high contrast, for a projector. */
  presenting: boolean;
  /** Inside another page: the view alone. */
  embedded: boolean;
  /** The window is large enough for a presentation's plots to take larger type still. */
  roomy: boolean;
  /** There is no room for a sidebar and toolbars, as on a phone: they go behind a sheet and menus. */
  compact: boolean;
  /** Laid out as a handout, whatever the screen is like. */
  printing: boolean;
  /** The browser's font size over the usual 16 px. */
  textScale: number;
  pixelRatio: number;
}

type Medium = Omit<Appearance, 'presenting' | 'embedded'>;

const PAPER: Medium = {
  dark: false,
  roomy: false,
  compact: false,
  printing: true,
  textScale: 1,
  pixelRatio: 2,
};

const QUERIES = {
  dark: matchMedia('(prefers-color-scheme: dark)'),
  // As in presentation.css.
  roomy: matchMedia('(min-width: 106.25em) and (min-height: 59.38em)'),
  compact: matchMedia('(max-width: 59em), (max-height: 28em)'),
};

/** As wide as the browser's font size, which a script can neither read nor follow in any other way. */
const ruler = document.createElement('div');
ruler.style.cssText = 'position: fixed; top: 0; width: 1em; font-size: medium';

function screenMedium(): Medium {
  return {
    dark: QUERIES.dark.matches,
    roomy: QUERIES.roomy.matches,
    compact: QUERIES.compact.matches,
    printing: false,
    textScale: (ruler.offsetWidth || 16) / 16,
    pixelRatio: devicePixelRatio,
  };
}

export const useAppearance = create<Appearance>(() => ({
  presenting: false,
  embedded: false,
  ...screenMedium(),
}));

function readScreen(): void {
  if (!useAppearance.getState().printing) useAppearance.setState(screenMedium());
}

/** Browser zoom, or a move to another screen, changes the ratio. */
function followPixelRatio(): void {
  readScreen();
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', followPixelRatio, {
    once: true,
  });
}

/** The browser takes the page as it is when the event returns, so every plot is redrawn within it. */
function setPrinting(printing: boolean): void {
  if (printing === useAppearance.getState().printing) return;
  flushSync(() => useAppearance.setState(printing ? PAPER : screenMedium()));
}

/** Follows the screen and the printer, and tells the style sheets of them. */
export function followMedium(): void {
  const { classList, style } = document.documentElement;
  useAppearance.subscribe(({ compact, printing, textScale }) => {
    classList.toggle('compact', compact);
    classList.toggle('printing', printing);
    style.setProperty('--text-scale', String(textScale));
  });
  document.body.append(ruler);
  new ResizeObserver(() => requestAnimationFrame(readScreen)).observe(ruler);
  for (const query of Object.values(QUERIES)) query.addEventListener('change', readScreen);
  followPixelRatio();
  addEventListener('beforeprint', () => setPrinting(true));
  addEventListener('afterprint', () => setPrinting(false));
  matchMedia('print').addEventListener('change', ({ matches }) => setPrinting(matches));
}

export function prefersReducedMotion(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}
