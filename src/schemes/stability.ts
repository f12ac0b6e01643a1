import { eigenvalues } from './eigenvalues';
import { type Medium, stepChange } from './mode';
import type { Scheme } from './system';

function isModeStable(scheme: Scheme, medium: Medium, wavenumber: number, h: number): boolean {
  // An eigenvalue x of the change is an amplification factor 1 + x, and |1 + x|² − 1 = 2 Re x + |x|².
  return eigenvalues(stepChange(scheme, medium, wavenumber, h)).every(
    ({ re, im }) => 2 * re + re * re + im * im <= 1e-13,
  );
}

export function bisect(
  isStable: (courant: number) => boolean,
  stable: number,
  unstable: number,
  tolerance: number,
): number {
  while (unstable - stable > tolerance * unstable) {
    const middle = (stable + unstable) / 2;
    if (isStable(middle)) stable = middle;
    else unstable = middle;
  }
  return stable;
}

/** The Courant number at which a test first fails, climbing from one that is safe for sound and diffusion alike. */
export function firstFailure(
  isStable: (courant: number) => boolean,
  from: number,
  tolerance: number,
): number {
  let stable = from;
  while (isStable(1.1 * stable) && stable < 1e3) stable *= 1.1;
  return bisect(isStable, stable, 1.1 * stable, tolerance);
}

/**
 * The largest Courant number, on `cells` cells per unit of length, at which none of these waves grows.
 * The shortest nearly always sets the limit, so it should come first: the others are then only checked against it.
 */
export function modalLimit(scheme: Scheme, medium: Medium, cells: number, wavenumbers: number[]): number {
  const safe = Math.min(0.2, 0.05 / (cells * Math.max(medium.kappa, medium.mu)));
  let limit = Infinity;
  for (const wavenumber of wavenumbers) {
    const isStable = (courant: number): boolean => isModeStable(scheme, medium, wavenumber, courant / cells);
    if (limit === Infinity || !isStable(limit)) limit = Math.min(limit, firstFailure(isStable, safe, 1e-9));
  }
  return limit;
}
