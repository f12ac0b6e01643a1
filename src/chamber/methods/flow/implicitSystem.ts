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

/** Gaussian elimination in place. The matrices here are positive definite but for a scaling, so they need no pivoting. */
function factorise(matrix: Float64Array, size: number): void {
  for (let k = 0; k < size; k++) {
    for (let i = k + 1; i < size; i++) {
      const factor = (matrix[i * size + k] /= matrix[k * size + k]);
      for (let j = k + 1; j < size; j++) matrix[i * size + j] -= factor * matrix[k * size + j];
    }
  }
}

function substitute(matrix: Float64Array, size: number, x: Float64Array): void {
  for (let i = 0; i < size; i++) {
    let sum = x[i];
    for (let j = 0; j < i; j++) sum -= matrix[i * size + j] * x[j];
    x[i] = sum;
  }
  for (let i = size - 1; i >= 0; i--) {
    let sum = x[i];
    for (let j = i + 1; j < size; j++) sum -= matrix[i * size + j] * x[j];
    x[i] = sum / matrix[i * size + i];
  }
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
  private readonly inverse: Float64Array;
  /** For each line and group of its modes, 1/(1 + Σ reach × load/diagonal). */
  private readonly relief: Float64Array;
  private readonly line: Float64Array;
  /** For each group of lines, Σ reach × line: the values beside the walls of the other pair. */
  private readonly beside: Float64Array[];
  private readonly blocks: { lines: number; modes: number; matrix: Float64Array; x: Float64Array }[] = [];
  private lead = NaN;

  constructor(
    across: Axis,
    up: Axis,
    /** For a mode, from the step's `lead` and the mode's eigenvalues along the two axes, in either order. */
    private readonly diagonal: (lead: number, a: number, b: number) => number,
  ) {
    const [cells, rows] = [across.waves.length, up.waves.length];
    const byRows = !up.groups || (across.groups > 0 && cells <= rows);
    [this.inner, this.outer, this.gaps] = byRows ? [across, up, [1, cells]] : [up, across, [cells, 1]];
    const { inner, outer } = this;
    const length = inner.waves.length;
    this.inverse = new Float64Array(cells * rows);
    this.relief = new Float64Array(2 * outer.waves.length);
    this.line = new Float64Array(length);
    this.beside = Array.from({ length: outer.groups }, () => new Float64Array(length));
    for (let lines = 0; lines < outer.groups; lines++) {
      for (let modes = 0; modes < inner.groups; modes++) {
        const size = Math.ceil((length - modes) / inner.groups);
        this.blocks.push({ lines, modes, matrix: new Float64Array(size * size), x: new Float64Array(size) });
      }
    }
  }

  /** Turns the amplitudes of the right-hand side into those of the solution. */
  solve(lead: number, amplitudes: Float64Array): void {
    if (lead !== this.lead) this.prepare(lead);
    const { inner, outer, line, beside } = this;
    const [gap, lineGap] = this.gaps;
    const [length, count] = [line.length, outer.waves.length];
    if (outer.groups) {
      for (const sums of beside) sums.fill(0);
      for (let n = 0; n < count; n++) {
        for (let m = 0; m < length; m++) line[m] = amplitudes[n * lineGap + m * gap];
        this.solveLine(n);
        const [sums, reach] = [beside[n % outer.groups], outer.reach[n]];
        for (let m = 0; m < length; m++) sums[m] += reach * line[m];
      }
      for (const { lines, modes, matrix, x } of this.blocks) {
        for (let i = 0; i < x.length; i++) x[i] = beside[lines][modes + i * inner.groups];
        substitute(matrix, x.length, x);
        for (let i = 0; i < x.length; i++) beside[lines][modes + i * inner.groups] = x[i];
      }
    }
    for (let n = 0; n < count; n++) {
      for (let m = 0; m < length; m++) line[m] = amplitudes[n * lineGap + m * gap];
      if (outer.groups) {
        const [values, load] = [beside[n % outer.groups], outer.load[n]];
        for (let m = 0; m < length; m++) line[m] -= load * values[m];
      }
      this.solveLine(n);
      for (let m = 0; m < length; m++) amplitudes[n * lineGap + m * gap] = line[m];
    }
  }

  private solveLine(n: number): void {
    const { line, inverse } = this;
    const { groups, reach, load } = this.inner;
    const at = n * line.length;
    for (let m = 0; m < line.length; m++) line[m] *= inverse[at + m];
    for (let group = 0; group < groups; group++) {
      let sum = 0;
      for (let m = group; m < line.length; m += groups) sum += reach[m] * line[m];
      sum *= this.relief[2 * n + group];
      for (let m = group; m < line.length; m += groups) line[m] -= sum * load[m] * inverse[at + m];
    }
  }

  private prepare(lead: number): void {
    const { inner, outer, inverse, relief } = this;
    const [length, count] = [inner.waves.length, outer.waves.length];
    for (let n = 0; n < count; n++) {
      for (let m = 0; m < length; m++)
        inverse[n * length + m] = 1 / this.diagonal(lead, inner.waves[m], outer.waves[n]);
      for (let group = 0; group < inner.groups; group++) {
        let sum = 1;
        for (let m = group; m < length; m += inner.groups)
          sum += inner.reach[m] * inner.load[m] * inverse[n * length + m];
        relief[2 * n + group] = 1 / sum;
      }
    }
    // A block is the identity, plus reach × load × the inverse of a line's equations, summed over its lines.
    for (const { lines, modes, matrix, x } of this.blocks) {
      const size = x.length;
      matrix.fill(0);
      for (let i = 0; i < size; i++) matrix[i * size + i] = 1;
      for (let n = lines; n < count; n += outer.groups) {
        const weight = outer.reach[n] * outer.load[n];
        for (let i = 0, m = modes; i < size; i++, m += inner.groups)
          x[i] = inner.reach[m] * inverse[n * length + m] * relief[2 * n + modes];
        for (let i = 0, m = modes; i < size; i++, m += inner.groups) {
          const own = weight * inverse[n * length + m];
          const factor = own * inner.load[m];
          matrix[i * size + i] += own;
          for (let j = 0; j < size; j++) matrix[i * size + j] -= factor * x[j];
        }
      }
      factorise(matrix, size);
    }
    this.lead = lead;
  }
}
