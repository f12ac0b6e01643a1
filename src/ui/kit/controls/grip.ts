const cancel = (event: Event): void => void (event.cancelable && event.preventDefault());

/** The `ref` of anything that a finger drags. Without it, Chromium takes a flick for a fling, and drops the next tap to stop that. */
export function grip(element: HTMLElement | null): void {
  element?.addEventListener('touchmove', cancel, { passive: false });
}
