/** Changes of one control this close together are one gesture, as when a key repeats. */
const GAP_MS = 800;

let press: object | undefined;
let last: { control: string; at: number; press?: object } | undefined;

/** Stands for the gesture that a change of this control, made now, belongs to. A drag is one, however long it rests. */
export function gestureOf(control: string): object {
  const at = performance.now();
  if (control && last?.control === control && (at - last.at < GAP_MS || (press && press === last.press)))
    return Object.assign(last, { at, press });
  return (last = { control, at, press });
}

export function followPresses(): void {
  addEventListener('pointerdown', () => (press = {}), true);
  for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => (press = undefined), true);
}
