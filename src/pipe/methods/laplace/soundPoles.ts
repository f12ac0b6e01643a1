import { hasTemperatureWall, type Pipe } from '../../pipe';
import {
  abs,
  add,
  arg,
  type Complex,
  complex,
  div,
  expm1,
  largerSum,
  log,
  mul,
  scale,
  sqrt,
  sub,
} from '../../../physics/complex';
import { rootProduct, waveOf } from './transfer';

/** A free oscillation of the pipe: its complex frequency, and the wavenumber of its sound. */
export interface Pole {
  s: Complex;
  k: Complex;
}

const HIGHEST_HARMONIC = 2 ** 18;

/** The coefficients of the dispersion relation as a cubic, s³ + a s² + b s + c = 0, for K = k². */
function cubicOf({ gamma, kappa, mu }: Pipe, K: Complex): Complex[] {
  return [scale(K, -(mu + kappa)), mul(K, scale(K, kappa * mu, -1)), scale(mul(K, K), kappa / gamma)];
}

/** Whether harmonic m between flux walls only creeps back to rest: its cubic has three real roots. */
function isOverdamped({ gamma, kappa, mu }: Pipe, m: number): boolean {
  const K = (m * Math.PI) ** 2;
  const [a, b, c] = [(mu + kappa) * K, K * (1 + kappa * mu * K), (kappa * K * K) / gamma];
  return 18 * a * b * c - 4 * a * a * a * c + a * a * b * b - 4 * b * b * b - 27 * c * c > 0;
}

/** The frequency of the wavenumber k that lies furthest from the negative axis in the upper half-plane, if there is one. */
function frequencyOf(pipe: Pipe, k: Complex): Complex | undefined {
  const [a, b, c] = cubicOf(pipe, mul(k, k));
  // Laguerre's method from zero finds the smallest root, real or not, and that one divides out without loss.
  let first = complex(0);
  for (let n = 0; n < 60; n++) {
    const inner = add(first, a);
    const middle = add(mul(inner, first), b);
    const value = add(mul(middle, first), c);
    const slope = add(mul(add(inner, first), first), middle);
    const curvature = scale(add(inner, scale(first, 2)), 2);
    const spread = sqrt(sub(scale(mul(slope, slope), 4), scale(mul(value, curvature), 6)));
    const change = div(scale(value, 3), largerSum(slope, spread));
    first = sub(first, change);
    if (abs(change) <= 1e-7 * abs(first)) break;
  }
  const half = scale(add(a, first), -0.5);
  const product = sub(b, scale(mul(half, first), 2));
  const root = sqrt(sub(mul(half, half), product));
  const large = largerSum(half, root);
  let best: Complex | undefined;
  for (const s of [first, large, div(product, large)])
    if (s.im > 0 && (!best || s.re / s.im > best.re / best.im)) best = s;
  return best;
}

/**
 * How far the temperature walls move harmonic m from k = iπm. With w = θ u′/(θ′ u), where the prime marks the heat wave,
 * one such wall asks for tanh k = w tanh k′; two ask the same of k/2 and k′/2, with coth in the odd harmonics.
 * Of the solutions, this is the one nearest to `previous`.
 */
function shiftOf(pipe: Pipe, m: number, { s, k }: Pole, previous?: Complex): Complex {
  if (!hasTemperatureWall(pipe)) return complex(0);
  const walls = pipe.front.holds === pipe.rear.holds ? 2 : 1;
  const sound = waveOf(pipe, s, k);
  const heat = waveOf(pipe, s, sqrt(div(rootProduct(pipe, s), mul(k, k))));
  const decay = expm1(scale(heat.k, -2 / walls));
  const tanh = div(decay, scale(decay, -1, -2));
  const w = div(mul(sound.theta, heat.u), mul(heat.theta, sound.u));
  const z = walls === 2 && m % 2 ? div(w, tanh) : mul(w, tanh);
  const shift = scale(log(div(scale(z, 1, 1), scale(z, -1, 1))), walls / 2);
  const period = walls * Math.PI;
  if (previous) shift.im += period * Math.round((previous.im - shift.im) / period);
  return shift;
}

/** Harmonic m, by the secant method on its shift; nothing if it does not oscillate. */
function poleOf(pipe: Pipe, m: number, previous?: Complex): Pole | undefined {
  let shift = previous ?? complex(0);
  let last: { shift: Complex; miss: Complex } | undefined;
  for (let n = 0; n < 40; n++) {
    const k = complex(shift.re, shift.im + m * Math.PI);
    const s = frequencyOf(pipe, k);
    if (!s) return undefined;
    const miss = sub(shiftOf(pipe, m, { s, k }, previous), shift);
    if (abs(miss) < 1e-12 + 1e-15 * m) return arg(s) < 0.99 * Math.PI ? { s, k } : undefined;
    const step = last && n > 1 ? div(mul(miss, sub(shift, last.shift)), sub(last.miss, miss)) : miss;
    last = { shift, miss };
    shift = add(shift, abs(step) < 3 * abs(miss) ? step : miss);
  }
  return undefined;
}

/**
 * The poles of sound in the upper half-plane, from the lowest harmonic up. Short waves are overdamped and have none,
 * though with little viscosity still shorter ones ring again, at the isothermal speed.
 */
export function* soundPoles(pipe: Pipe): Generator<Pole, void> {
  if (pipe.G === 0) return;
  let previous: Complex | undefined;
  for (let m = 1; m <= HIGHEST_HARMONIC; m++) {
    const creeps = m > 8 && isOverdamped(pipe, 0.9 * m - 4) && isOverdamped(pipe, 1.1 * m + 4);
    const pole = creeps ? undefined : poleOf(pipe, m, previous);
    previous = pole && complex(pole.k.re, pole.k.im - m * Math.PI);
    if (pole) yield pole;
  }
}
