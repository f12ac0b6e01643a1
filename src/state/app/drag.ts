import { create } from 'zustand';

/** Changes this close together are a hand in motion, and this long a gap is a rest. */
const MOVING_MS = 90;
/** A slider that is moved by keys counts as let go after this long. */
const RELEASED_MS = 600;

export interface Drag {
  /** A slider is in use, so the plots keep their scales. */
  isHeld: boolean;
  /** It is moving quickly, so a coarse answer now is worth more than a fine one later. */
  isMoving: boolean;
}

export const useDrag = create<Drag>(() => ({ isHeld: false, isMoving: false }));

let resting: ReturnType<typeof setTimeout> | undefined;
let releasing: ReturnType<typeof setTimeout> | undefined;

function set(drag: Drag): void {
  const { isHeld, isMoving } = useDrag.getState();
  if (drag.isHeld !== isHeld || drag.isMoving !== isMoving) useDrag.setState(drag);
}

export function sliderMoved(isPressed: boolean): void {
  set({ isHeld: true, isMoving: resting !== undefined });
  clearTimeout(resting);
  clearTimeout(releasing);
  const rest = (): void => {
    resting = undefined;
    set({ isHeld: true, isMoving: false });
  };
  // A page that was too busy to hear the hand must not take that for a rest. Moves arrive with a frame, so it waits for one.
  const own = (resting = setTimeout(
    () => requestAnimationFrame(() => resting === own && (resting = setTimeout(rest))),
    MOVING_MS,
  ));
  if (!isPressed) releasing = setTimeout(sliderReleased, RELEASED_MS);
}

export function sliderReleased(): void {
  clearTimeout(resting);
  clearTimeout(releasing);
  resting = undefined;
  set({ isHeld: false, isMoving: false });
}
