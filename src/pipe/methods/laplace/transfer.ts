import { hasTemperatureWall, type Pipe } from '../../pipe';
import {
  abs,
  add,
  type Complex,
  complex,
  div,
  expm1,
  largerSum,
  mul,
  ONE,
  scale,
  sqrt,
  sub,
} from '../../../physics/complex';

export type Side = 'front' | 'rear';

/** A solution of the equations that goes as exp(s t − k x): its fields at x = 0. */
export interface Wave {
  k: Complex;
  theta: Complex;
  r: Complex;
  u: Complex;
  q: Complex;
}

/** The pipe's answer when one wall's signal is exp(s t) and the other's is zero. */
export interface Transfer {
  /** Sound and heat. */
  waves: Wave[];
  /** Of each wave in turn: how much of it leaves the front wall, and how much the rear. */
  amplitudes: Complex[];
  /** The front and rear walls' temperatures, then their fluxes into the fluid. */
  walls: Complex[];
}

/** Either the heat equation or the momentum equation gives θ : r. This takes the one that cancels less. */
export function waveOf({ gamma, B, G, kappa, mu }: Pipe, s: Complex, k: Complex): Wave {
  const K = mul(k, k);
  const inertia = mul(s, s);
  const heat = sub(s, scale(K, kappa));
  const momentum = sub(inertia, mul(K, scale(s, mu, 1 / gamma)));
  const byHeat = abs(heat) * abs(s) > abs(momentum);
  const r = byHeat ? heat : scale(K, B / gamma);
  const theta = byHeat ? scale(s, G) : momentum;
  return { k, theta, r, u: div(mul(s, r), k), q: scale(mul(k, theta), kappa) };
}

/** The product of the two roots K = k² of κ (1/γ + μ s) K² − s (1 + (μ + κ) s) K + s³ = 0. */
export function rootProduct({ gamma, kappa, mu }: Pipe, s: Complex): Complex {
  return div(mul(s, mul(s, s)), scale(s, kappa * mu, kappa / gamma));
}

/** The two wavenumbers at s. If `near` is given the first is the one closest to it, in sign too. */
function wavenumbers(pipe: Pipe, s: Complex, near?: Complex): Complex[] {
  const { gamma, kappa, mu } = pipe;
  const b = scale(s, mu + kappa, 1);
  const root = sqrt(sub(mul(b, b), mul(s, scale(s, 4 * kappa * mu, (4 * kappa) / gamma))));
  const small = div(scale(mul(s, s), 2), largerSum(b, root));
  const roots = [small, div(rootProduct(pipe, s), small)];
  if (!near) return roots.map(sqrt);
  const wanted = mul(near, near);
  if (abs(sub(roots[1], wanted)) < abs(sub(small, wanted))) roots.reverse();
  const k = sqrt(roots[0]);
  return [k.re * near.re + k.im * near.im < 0 ? scale(k, -1) : k, sqrt(roots[1])];
}

/**
 * Solves the Laplace-transformed pipe. Each wave runs from the front as exp(−k x) and from the rear as exp(−k (1 − x)),
 * so nothing overflows. They are mixed so that u = 0 at the walls, for the parts that are even and odd about the middle.
 */
export function transferAt(pipe: Pipe, driven: Side, s: Complex, near?: Complex): Transfer {
  const [sound, heat] = wavenumbers(pipe, s, near).map((k) => waveOf(pipe, s, k));
  const flux = sub(mul(sound.q, heat.u), mul(heat.q, sound.u));
  const waves = [times(sound, div(heat.u, flux)), times(heat, div(scale(sound.u, -1), flux))];
  // 1 − exp(−k) and 1 + exp(−k)
  const minus = waves.map(({ k }) => scale(expm1(scale(k, -1)), -1));
  const plus = minus.map((value) => scale(value, -1, 2));
  const impedance = (over: Complex[], under: Complex[]): Complex =>
    add(mul(waves[0].theta, div(over[0], under[0])), mul(waves[1].theta, div(over[1], under[1])));
  // The front wall's temperature per unit of even flux, and of odd flux.
  const evenZ = impedance(plus, minus);
  const oddZ = impedance(minus, plus);
  const [even, ownOdd] = fluxesFor(pipe, driven, evenZ, oddZ);
  const odd = driven === 'front' ? ownOdd : scale(ownOdd, -1);
  return {
    waves,
    amplitudes: [
      ...atBothWalls(div(even, minus[0]), div(odd, plus[0])),
      ...atBothWalls(div(even, minus[1]), div(odd, plus[1])),
    ],
    walls: [...atBothWalls(mul(evenZ, even), mul(oddZ, odd)), ...atBothWalls(even, odd)],
  };
}

/** The even and odd flux that give the driven wall a signal of 1 and the other none. */
function fluxesFor(pipe: Pipe, driven: Side, evenZ: Complex, oddZ: Complex): Complex[] {
  if (!hasTemperatureWall(pipe)) return [complex(0.5), complex(0.5)];
  if (pipe.front.holds === pipe.rear.holds) return [div(complex(0.5), evenZ), div(complex(0.5), oddZ)];
  const share = div(ONE, add(evenZ, oddZ));
  return pipe[driven].holds === 'temperature' ? [share, share] : [mul(oddZ, share), mul(evenZ, share)];
}

function atBothWalls(even: Complex, odd: Complex): Complex[] {
  return [add(even, odd), sub(even, odd)];
}

function times({ k, theta, r, u, q }: Wave, by: Complex): Wave {
  return { k, theta: mul(theta, by), r: mul(r, by), u: mul(u, by), q: mul(q, by) };
}

/** The residue at a pole s, where sound has the wavenumber k: from the values just to either side. */
export function residueAt(pipe: Pipe, driven: Side, s: Complex, k: Complex): Transfer {
  const offset = (1e-4 * abs(s)) / Math.max(1, abs(k));
  const right = transferAt(pipe, driven, scale(s, 1, offset), k);
  const left = transferAt(pipe, driven, scale(s, 1, -offset), k);
  const residues = (key: 'amplitudes' | 'walls'): Complex[] =>
    right[key].map((value, i) => scale(sub(value, left[key][i]), offset / 2));
  const between = (j: number, key: keyof Wave): Complex =>
    scale(add(right.waves[j][key], left.waves[j][key]), 0.5);
  return {
    waves: [0, 1].map((j) => ({
      k: between(j, 'k'),
      theta: between(j, 'theta'),
      r: between(j, 'r'),
      u: between(j, 'u'),
      q: between(j, 'q'),
    })),
    amplitudes: residues('amplitudes'),
    walls: residues('walls'),
  };
}
