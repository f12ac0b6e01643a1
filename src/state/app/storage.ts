export type Area = 'localStorage' | 'sessionStorage';

/** A browser may deny storage, as in a private window or a frame. The app then only remembers less. */
export function recall(area: Area, key: string): string | undefined {
  try {
    return window[area].getItem(`piston-lab:${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(area: Area, key: string, text: string | undefined): void {
  try {
    if (text === undefined) window[area].removeItem(`piston-lab:${key}`);
    else window[area].setItem(`piston-lab:${key}`, text);
  } catch {
    // As for `recall`.
  }
}
