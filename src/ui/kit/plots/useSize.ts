import { type RefObject, useLayoutEffect, useState } from 'react';
import { useAppearance } from '../../../state/app/appearance';

export interface Size {
  width: number;
  height: number;
}

function contentBox(element: HTMLElement): Size {
  const { paddingLeft, paddingRight, paddingTop, paddingBottom } = getComputedStyle(element);
  return {
    width: element.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight),
    height: element.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom),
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
    // An observer would report only after the page has been printed.
    if (printing) return measure(contentBox(target));
    const observer = new ResizeObserver(([{ contentRect }]) => measure(contentRect));
    observer.observe(target);
    return () => observer.disconnect();
  }, [element, printing]);
  return size;
}
