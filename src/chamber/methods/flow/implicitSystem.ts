import { evenOf } from './kernel/lines';
import type { Workspace } from './workspace';

/** What walls add to the equation of mode m along one axis: `load[m]` × Σ `reach[k]` x[k], over the modes k of its group. */
export interface Axis {
  /** The eigenvalues of minus the second difference. */
  waves: Float64Array;
  /** 0 without such walls. With one wall all modes form 1 group; with two, the even and the odd ones form 2. */
  groups: number;
  reach: Float64Array;
  load: Float64Array;
}

/** `load` gets half the phase that a mode gains from one cell to the next. `walls` says which of the two ends take part. */
export function axisOf(
  count: number,
  spacing: number,
  walls: [boolean, boolean],
  load: (angle: number) => number,
): Axis {
  const groups = walls.filter(Boolean).length;
  const byMode = (value: (angle: number, sign: number) => number): Float64Array =>
    Float64Array.from({ length: count }, (_, m) =>
      value((m * Math.PI) / (2 * count), !walls[0] && m % 2 ? -1 : 1),
    );
  return {
    waves: byMode((angle) => ((2 * Math.sin(angle)) / spacing) ** 2),
    groups,
    reach: byMode((angle, sign) => sign * Math.cos(angle)),
    load: byMode((angle, sign) => sign * groups * load(angle)),
  };
}

/** The equation of a mode whose eigenvalue of −∇² is k² has the coefficient lead + diffusivity k². */
export interface Diagonal {
  diffusivity: number;
  /** A stream function's is k² times that, and it has no modes that are uniform along an axis. */
  ofStream: boolean;
  /** The coefficient of the mean. */
  mean(lead: number): number;
}

/** The dense system of one group of lines and one group of their modes, and room for a vector of its size. */
interface Block {
  lines: number;
  modes: number;
  factor: Float64Array;
  x: Float64Array;
}

/**
 * The equations of an implicit step, for cosine amplitudes. They are diagonal, but for the walls that hold a temperature or
 * hold the fluid still. The walls at the ends of a line of modes are a correction of rank one (Sherman–Morrison). The
 * other pair leaves small dense systems (the capacitance matrices of Buzbee et al., 1971), whose size is that of a line, so
 * the lines run along the shorter side.
 */
export class ImplicitSystem {
  private readonly inner: Axis;
  private readonly outer: Axis;
  /** How far apart the entries of a line are in the amplitudes, and the lines. */
  private readonly gaps: [number, number];
  /** The rest are described in kernel/lines.ts. */
  private readonly inverse: Float64Array;
  private readonly relief: Float64Array;
  private readonly beside: Float64Array;
  private readonly blocks: Block[] = [];
  private lead = NaN;

  constructor(
    private readonly space: Workspace,
    across: Axis,
    up: Axis,
    private readonly diagonal: Diagonal,
  ) {
    const { cells, rows } = space.grid;
    const byRows = !up.groups || (across.groups > 0 && cells <= rows);
    const stored = ({ waves, groups, reach, load }: Axis): Axis => ({
      waves,
      groups,
      reach: space.copy(reach),
      load: space.copy(load),
    });
    [this.inner, this.outer] = (byRows ? [across, up] : [up, across]).map(stored);
    this.gaps = byRows ? [1, cells] : [cells, 1];
    const { inner, outer } = this;
    const [length, count] = [inner.waves.length, outer.waves.length];
    this.inverse = space.allocate(count * evenOf(length));
    this.relief = space.allocate(2 * count);
    this.beside = space.allocate(2 * evenOf(length));
    for (let lines = 0; lines < outer.groups; lines++) {
      for (let modes = 0; modes < inner.groups; modes++) {
        const size = Math.ceil((length - modes) / inner.groups);
        this.blocks.push({
          lines,
          modes,
          factor: space.allocate((size * (size + 1)) / 2),
          x: space.allocate(size),
        });
      }
    }
  }

  /** Turns the right-hand side in `packed` into the solution. Its `mean` is given apart, since a sum would round it. */
  solve(lead: number, mean: number): void {
    if (lead !== this.lead) this.prepare(lead);
    const { inner, outer, beside, inverse, relief } = this;
    const { loops, packed: amplitudes } = this.space;
    this.space.analyse();
    amplitudes[0] = mean;
    const length = inner.waves.length;
    loops.useLines(
      length,
      outer.waves.length,
      ...this.gaps,
      inner.groups,
      inner.reach,
      inner.load,
      inverse,
      relief,
    );
    if (outer.groups) loops.gatherLines(amplitudes, outer.groups, outer.reach, beside);
    for (const { lines, modes, factor, x } of this.blocks) {
      const at = lines * evenOf(length);
      for (let i = 0, m = modes; m < length; i++, m += inner.groups) x[i] = beside[at + m] / inner.load[m];
      loops.substitute(x.length, factor, x);
      for (let i = 0, m = modes; m < length; i++, m += inner.groups) beside[at + m] = x[i] / inner.reach[m];
    }
    loops.solveLines(amplitudes, outer.groups, outer.load, beside);
    this.space.synthesise();
  }

  private prepare(lead: number): void {
    const { inverse, relief } = this;
    const { waves, groups, reach, load } = this.inner;
    const { diffusivity, ofStream, mean } = this.diagonal;
    const pitch = evenOf(waves.length);
    this.outer.waves.forEach((other, n) => {
      const at = n * pitch;
      for (let m = 0; m < waves.length; m++) {
        const wave = waves[m] + other;
        inverse[at + m] = 1 / ((lead + diffusivity * wave) * (ofStream ? wave : 1));
      }
      if (ofStream) inverse.fill(0, at, at + (n ? 1 : pitch));
      else if (n === 0) inverse[0] = 1 / mean(lead);
      for (let group = 0; group < groups; group++) {
        let sum = 1;
        for (let m = group; m < waves.length; m += groups) sum += reach[m] * load[m] * inverse[at + m];
        relief[2 * n + group] = 1 / sum;
      }
    });
    for (const block of this.blocks) this.factorise(block);
    this.lead = lead;
  }

  /**
   * A block is the identity, plus reach × load × the inverse of a line's equations, summed over its lines. With its rows
   * divided by their load and its columns by their reach, that is a diagonal less U Uᵀ, where U has a column for each line.
   */
  private factorise({ lines, modes, factor, x: diagonal }: Block): void {
    const { inner, outer, inverse, relief } = this;
    const { loops, spare: u } = this.space;
    const [size, pitch] = [diagonal.length, evenOf(inner.waves.length)];
    const rank = Math.ceil((outer.waves.length - lines) / outer.groups);
    diagonal.fill(1);
    for (let k = 0, n = lines; k < rank; k++, n += outer.groups) {
      const weight = outer.reach[n] * outer.load[n];
      const root = Math.sqrt(weight * relief[2 * n + modes]);
      for (let i = 0, at = n * pitch + modes; i < size; i++, at += inner.groups) {
        diagonal[i] += weight * inverse[at];
        u[i * rank + k] = root * inverse[at];
      }
    }
    for (let i = 0, m = modes; i < size; i++, m += inner.groups)
      diagonal[i] /= inner.load[m] * inner.reach[m];
    loops.factorise(size, diagonal, rank, u, factor);
  }
}
