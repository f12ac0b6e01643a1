import { type RefObject, useLayoutEffect, useState } from 'react';
import { useAppearance } from '../../../state/app/appearance';

export interface Size {
  width: number;
  height: number;
}

/** As an observer would report it, fractions included. */
function contentBox(element: HTMLElement): Size {
  const style = getComputedStyle(element);
  const pixels = (property: string): number => parseFloat(style.getPropertyValue(property));
  const edge = (side: string): number => pixels(`padding-${side}`) + pixels(`border-${side}-width`);
  return {
    width: pixels('width') - edge('left') - edge('right'),
    height: pixels('height') - edge('top') - edge('bottom'),
  };
}

/** An element's size in whole CSS pixels, once it has one. */
export function useSize(element: RefObject<HTMLElement | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  const printing = useAppearance(({ printing }) => printing);
  useLayoutEffect(() => {
    const measure = (box: Size): void => {
      const [width, height] = [Math.floor(box.width), Math.floor(box.height)];
      if (width > 0 && height > 0)
        setSize((old) => (old?.width === width && old.height === height ? old : { width, height }));
    };
    const target = element.current!;
    // An observer reports only with the next frame, which would be blank, or after the page has been printed.
    if (target.clientWidth > 0) measure(contentBox(target));
    if (printing) return;
    const observer = new ResizeObserver(([{ contentRect }]) => measure(contentRect));
    observer.observe(target);
    return () => observer.disconnect();
  }, [element, printing]);
  return size;
}
