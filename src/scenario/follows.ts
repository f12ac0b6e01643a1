/** Which settings still follow the experiment, since the user has not set them. It is no part of a scenario file. */
export interface Follows {
  duration: boolean;
  method: boolean;
}

export const ALL_FOLLOW: Follows = { duration: true, method: true };
export const NONE_FOLLOW: Follows = { duration: false, method: false };

/** What still follows once the user has changed these keys. One who changes only the grid is studying the method. */
export function followsAfter({ duration, method }: Follows, changed: string[]): Follows {
  return {
    duration: duration && !changed.includes('duration'),
    method: method && !changed.includes('methods') && changed.join() !== 'grid',
  };
}
