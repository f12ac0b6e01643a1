import { type RefObject, useLayoutEffect } from 'react';
import { onFontLoaded } from '../../kit/controls/fonts';

const SMALLEST = 0.6;

/** Shrinks the type (by `--fit`) until the text needs no scrolling, which a clicker cannot do. */
export function useFittedText(box: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const element = box.current!;
    const fit = (): void => {
      for (let scale = 1; scale >= SMALLEST; scale -= 0.04) {
        element.style.setProperty('--fit', scale.toFixed(2));
        if (element.scrollHeight <= element.clientHeight) return;
      }
    };
    const resized = new ResizeObserver(() => requestAnimationFrame(fit));
    const rewritten = new MutationObserver(fit);
    resized.observe(element, { box: 'border-box' });
    rewritten.observe(element, { childList: true, characterData: true, subtree: true });
    const stopListening = onFontLoaded(fit);
    fit();
    return () => {
      resized.disconnect();
      rewritten.disconnect();
      stopListening();
    };
  }, [box]);
}
