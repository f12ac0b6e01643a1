/** Changes of one control this close together are one gesture, as when a key repeats. */
const GAP_MS = 800;

export interface Gestures {
  /** Stands for the gesture that a change of this control, made now, belongs to. A drag is one, however long it rests. */
  gestureOf(control: string): object;
  followPresses(page?: EventTarget): void;
}

export function createGestures(now: () => number): Gestures {
  let press: object | undefined;
  let last: { control: string; at: number; press?: object } | undefined;
  return {
    gestureOf(control) {
      const at = now();
      if (control && last?.control === control && (at - last.at < GAP_MS || (press && press === last.press)))
        return Object.assign(last, { at, press });
      return (last = { control, at, press });
    },
    followPresses(page = window) {
      page.addEventListener('pointerdown', () => (press = {}), true);
      for (const type of ['pointerup', 'pointercancel'])
        page.addEventListener(type, () => (press = undefined), true);
    },
  };
}

export const { gestureOf, followPresses } = createGestures(() => performance.now());
