import type { Numbers } from './numbers';

/** What an end of the pipe does, in SI units. Flux is positive into the fluid at either end. */
export type Wall =
  | { kind: 'insulated' }
  | { kind: 'pulse'; heat: number; duration: number }
  | { kind: 'constant'; flux: number }
  | { kind: 'sine'; amplitude: number; frequency: number }
  | { kind: 'table'; times: Numbers; flux: Numbers }
  | { kind: 'temperature'; rise: number; riseTime: number };

/**
 * The stretch of a wall's signal around some time t₀. From `start` to `end`, with s = t − t₀, it is
 * level + slope s + cosine cos ωs − sine sin ωs. Every wall kind has this form, which is what lets it be leapt.
 */
export interface Piece {
  start: number;
  end: number;
  level: number;
  slope: number;
  cosine: number;
  sine: number;
}

/** A wall as a function of time, in the units given to `boundaryOf`. */
export interface Boundary {
  holds: 'flux' | 'temperature';
  /** The flux into the fluid, or the wall's temperature rise. */
  value(time: number): number;
  /** ∫ value dt from 0. */
  integral(time: number): number;
  piece(time: number): Piece;
  /** ω of the pieces. */
  angularFrequency: number;
  /** The largest |value|. */
  peak: number;
  /** When the signal first leaves zero. */
  activeFrom: number;
  /** When it returns to zero for good; Infinity if it never does. */
  quietFrom: number;
  /** The time over which it changes: 0 for a jump, Infinity for a wall that does nothing. */
  timeScale: number;
}

/** The SI worth of one unit of each quantity. */
export interface WallUnits {
  time: number;
  heatFlux: number;
  temperature: number;
}

const SI: WallUnits = { time: 1, heatFlux: 1, temperature: 1 };

function steady(start: number, end: number, level: number): Piece {
  return { start, end, level, slope: 0, cosine: 0, sine: 0 };
}

/** level + amplitude cos(ωt + phase) until `end`, then `after`. */
function harmonic(
  level: number,
  amplitude: number,
  omega: number,
  phase: number,
  end: number,
  after: number,
): Boundary {
  const peak = Math.max(end > 0 ? Math.abs(level) + Math.abs(amplitude) : 0, Math.abs(after));
  const swept = (t: number): number =>
    t > 0 ? level * t + (amplitude / omega) * (Math.sin(omega * t + phase) - Math.sin(phase)) : 0;
  return {
    holds: 'flux',
    value: (t) => (t < end ? level + amplitude * Math.cos(omega * t + phase) : after),
    integral: (t) => (t < end ? swept(t) : swept(end) + after * (t - end)),
    piece(t) {
      if (t >= end) return steady(end, Infinity, after);
      const angle = omega * t + phase;
      return {
        start: 0,
        end,
        level,
        slope: 0,
        cosine: amplitude * Math.cos(angle),
        sine: amplitude * Math.sin(angle),
      };
    },
    angularFrequency: omega,
    peak,
    activeFrom: 0,
    quietFrom: peak === 0 ? 0 : after === 0 ? end : Infinity,
    timeScale: peak === 0 ? Infinity : end === Infinity ? Math.PI / omega : end,
  };
}

function constant(level: number): Boundary {
  return harmonic(0, 0, 0, 0, 0, level);
}

function tabulated(times: Numbers, flux: Numbers): Boundary {
  const last = times.length - 1;
  const sums = new Float64Array(times.length);
  let peak = Math.abs(flux[0]);
  let steepest = 0;
  for (let i = 1; i <= last; i++) {
    sums[i] = sums[i - 1] + ((flux[i] + flux[i - 1]) / 2) * (times[i] - times[i - 1]);
    peak = Math.max(peak, Math.abs(flux[i]));
    steepest = Math.max(steepest, Math.abs(flux[i] - flux[i - 1]) / (times[i] - times[i - 1]));
  }
  if (peak === 0) return constant(0);
  const rowAt = (t: number): number => {
    let [low, high] = [0, last];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (times[middle] <= t) low = middle;
      else high = middle;
    }
    return low;
  };
  const slope = (i: number): number => (flux[i + 1] - flux[i]) / (times[i + 1] - times[i]);
  const along = (i: number, t: number): number => flux[i] + slope(i) * (t - times[i]);
  const jumps = Math.max(Math.abs(flux[0]), Math.abs(flux[last])) > 0.01 * peak;
  return {
    holds: 'flux',
    value: (t) => (t < times[0] || t > times[last] ? 0 : along(rowAt(t), t)),
    integral(t) {
      if (t <= times[0] || t >= times[last]) return t <= times[0] ? 0 : sums[last];
      const i = rowAt(t);
      return sums[i] + ((flux[i] + along(i, t)) / 2) * (t - times[i]);
    },
    piece(t) {
      if (t < times[0]) return steady(0, times[0], 0);
      if (t >= times[last]) return steady(times[last], Infinity, 0);
      const i = rowAt(t);
      return { ...steady(times[i], times[i + 1], along(i, t)), slope: slope(i) };
    },
    angularFrequency: 0,
    peak,
    activeFrom: times[Math.max(0, flux.findIndex((value) => value !== 0) - 1)],
    quietFrom: times[Math.min(last, flux.findLastIndex((value) => value !== 0) + 1)],
    timeScale: jumps ? 0 : (2 * peak) / steepest,
  };
}

/** Tables in SI units. One may have millions of rows, so it is gone through once and not at every change of scale. */
const tables = new WeakMap<Wall, Boundary>();

function rescaled(table: Boundary, { time: T, heatFlux: Q }: WallUnits): Boundary {
  return {
    ...table,
    value: (t) => table.value(t * T) / Q,
    integral: (t) => table.integral(t * T) / (Q * T),
    piece(t) {
      // Rounding must not hand back the piece that ends at t, or a solver that has reached its end would stay there.
      let piece = table.piece(t * T);
      while (piece.end / T <= t && piece.end < Infinity) piece = table.piece(piece.end);
      return {
        ...piece,
        start: piece.start / T,
        end: piece.end / T,
        level: piece.level / Q,
        slope: (piece.slope * T) / Q,
      };
    },
    peak: table.peak / Q,
    activeFrom: table.activeFrom / T,
    quietFrom: table.quietFrom / T,
    timeScale: table.timeScale / T,
  };
}

export function boundaryOf(wall: Wall, units: WallUnits = SI): Boundary {
  switch (wall.kind) {
    case 'insulated':
      return constant(0);
    case 'constant':
      return constant(wall.flux / units.heatFlux);
    case 'pulse': {
      const mean = wall.heat / wall.duration / units.heatFlux;
      const end = wall.duration / units.time;
      return harmonic(mean, -mean, (2 * Math.PI) / end, 0, end, 0);
    }
    case 'sine': {
      const omega = 2 * Math.PI * wall.frequency * units.time;
      return harmonic(0, wall.amplitude / units.heatFlux, omega, -Math.PI / 2, Infinity, 0);
    }
    case 'table':
      if (!tables.has(wall)) tables.set(wall, tabulated(wall.times, wall.flux));
      return rescaled(tables.get(wall)!, units);
    case 'temperature': {
      const rise = wall.rise / units.temperature;
      const end = wall.riseTime / units.time;
      const signal = end > 0 ? harmonic(rise / 2, -rise / 2, Math.PI / end, 0, end, rise) : constant(rise);
      return { ...signal, holds: 'temperature' };
    }
  }
}

export const INSULATED = { kind: 'insulated' } as const satisfies Wall;
/** Holds the temperature of the fluid at rest. */
export const THERMOSTAT = { kind: 'temperature', rise: 0, riseTime: 0 } as const satisfies Wall;
