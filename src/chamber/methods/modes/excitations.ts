import { formatQuantity } from '../../../physics/format';
import { gridWavenumber } from '../../../schemes/mode';
import { type Chamber, type Side, SIDES, type Wire } from '../../chamber';
import type { Excitation, Profile } from './modalSum';

const TOLERANCE = 1e-4;
const MOST_ALONG_AN_AXIS = 2 ** 15;
const MOST_FOR_A_WIRE = 2 ** 18;
/** The kσ at which a wire's exp(−k²σ²/2) is 10⁻⁷, and that at which it is just small enough to leave out. */
const [AMPLE, ENOUGH] = [5.7, 4.8];

type Truncated = Excitation & { caveat?: string };

/** The first `count` modes of a Gaussian and its mirror images, along an axis that has so many `cells`. */
function profileOf(centre: number, radius: number, length: number, cells: number, count: number): Profile {
  const [alias, inCells, onFaces] = [new Int32Array(count), new Float64Array(count), new Float64Array(count)];
  inCells[0] = 1 / length;
  for (let m = 1; m < count; m++) {
    const turns = Math.round(m / (2 * cells));
    const offset = m - 2 * cells * turns;
    // Such a mode has no mean over any cell, and a node on every face.
    if (offset % cells === 0) continue;
    const k = (m * Math.PI) / length;
    const amplitude = (2 / length) * Math.cos(k * centre) * Math.exp(-((k * radius) ** 2) / 2);
    const mean = gridWavenumber(offset, cells) / (m * Math.PI);
    alias[m] = Math.abs(offset);
    inCells[m] = amplitude * mean;
    onFaces[m] = amplitude / mean;
  }
  return { alias, inCells, onFaces };
}

/** A wall excites only the modes that run straight away from it, so it can afford many. */
function ofWall(chamber: Chamber, side: Side): Truncated {
  const { walls, cells, rows, height, gamma, kappa, mu, duration } = chamber;
  const signal = walls[side];
  const isUpright = side === 'left' || side === 'right';
  const [length, across] = isUpright ? [1, cells] : [height, rows];
  const { level, cosine } = signal.piece(0);
  /** The share of the sound that lies in shorter waves than k, soon after it has left the wall. A pulse has no kink. */
  const beyond = (k: number): number => {
    const damping = ((mu + ((gamma - 1) * kappa) / (gamma + (kappa * k) ** 2)) * k * k) / 2;
    const sharpness = level && cosine ? (2 / (k * signal.timeScale)) ** 2 : 0.3 / (k * signal.timeScale);
    return Math.min(1, sharpness) * Math.exp((-damping * Math.min(length, duration)) / 20);
  };
  // The taper leaves the lower half of the modes as they are. Cell means need them to resolve a small part of a cell.
  const suffices = (count: number): boolean => beyond((count * Math.PI) / (2 * length)) <= TOLERANCE;
  let count = Math.min(MOST_ALONG_AN_AXIS, 64 * across);
  while (count < MOST_ALONG_AN_AXIS && !suffices(count)) count = Math.min(MOST_ALONG_AN_AXIS, 2 * count);

  const inward = profileOf(side === 'left' || side === 'bottom' ? 0 : length, 0, length, across, count);
  const along = profileOf(0, 0, 1, 1, 1);
  return {
    signal,
    band: {
      across: isUpright ? count : 1,
      up: isUpright ? 1 : count,
      height,
      cutoff: Infinity,
      tapered: true,
    },
    across: isUpright ? inward : along,
    up: isUpright ? along : inward,
    caveat: suffices(count)
      ? undefined
      : `The ${side} wall’s heating is too abrupt for ${count.toLocaleString('en')} modes, so the exact solution rounds off the fronts of its sound.`,
  };
}

function ofWire({ cells, rows, height, scales }: Chamber, { x, y, radius, signal }: Wire): Truncated {
  const affordable = Math.min(
    Math.sqrt((4 * Math.PI * Math.max(MOST_FOR_A_WIRE, cells * rows)) / height),
    (Math.PI * MOST_ALONG_AN_AXIS) / Math.max(1, height),
  );
  const cutoff = Math.min(AMPLE / radius, affordable);
  const tapered = cutoff * radius < ENOUGH;
  const [across, up] = [1, height].map((length) => 1 + Math.floor((cutoff * length) / Math.PI));
  const thinnest = formatQuantity((ENOUGH / affordable) * scales.length, 'm');
  return {
    signal,
    band: { across, up, height, cutoff, tapered },
    across: profileOf(x, radius, 1, cells, across),
    up: profileOf(y, radius, height, rows, up),
    caveat: tapered
      ? `The exact solution blurs a wire whose radius is under ${thinnest}, so it is approximate next to that wire and at the fronts of its sound.`
      : undefined,
  };
}

/** The modes of the continuous equations that each wall and wire excites, and a caveat where they had to be cut short. */
export function continuousExcitations(chamber: Chamber): Truncated[] {
  return [
    ...SIDES.filter((side) => chamber.walls[side].peak > 0).map((side) => ofWall(chamber, side)),
    ...chamber.wires.filter(({ signal }) => signal.peak > 0).map((wire) => ofWire(chamber, wire)),
  ];
}
