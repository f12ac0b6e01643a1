// The linear algebra of `ImplicitSystem`, in plain code: the specification of lines.as.ts.

type Numbers = Float64Array;

export const evenOf = (length: number): number => length + (length % 2);

export interface LineLoops {
  /**
   * Says what the next two work on: `count` lines of `length` modes, which lie `gap` and `lineGap` apart in the amplitudes.
   * `inverse` has 1/diagonal, in lines of even length. `relief` has two entries a line, one for each group of its modes:
   * 1/(1 + Σ reach × load/diagonal).
   */
  useLines(
    length: number,
    count: number,
    gap: number,
    lineGap: number,
    groups: number,
    reach: Numbers,
    load: Numbers,
    inverse: Numbers,
    relief: Numbers,
  ): void;
  /** Solves each line as if the other pair of walls did nothing. For each group of lines, `beside` gets Σ reach × solution. */
  gatherLines(amplitudes: Numbers, lineGroups: number, lineReach: Numbers, beside: Numbers): void;
  /** Takes load × `beside` from each line, and solves it in place. */
  solveLines(amplitudes: Numbers, lineGroups: number, lineLoad: Numbers, beside: Numbers): void;
}

export function lineLoops(): LineLoops {
  let lines: Parameters<LineLoops['useLines']>;

  function solveLine(n: number, line: Numbers): void {
    const [length, , , , groups, reach, load, inverse, relief] = lines;
    const at = n * evenOf(length);
    for (let m = 0; m < length; m++) line[m] *= inverse[at + m];
    for (let group = 0; group < groups; group++) {
      let sum = 0;
      for (let m = group; m < length; m += groups) sum += reach[m] * line[m];
      sum *= relief[2 * n + group];
      for (let m = group; m < length; m += groups) line[m] -= sum * load[m] * inverse[at + m];
    }
  }

  return {
    useLines: (...given) => void (lines = given),

    gatherLines(amplitudes, lineGroups, lineReach, beside) {
      const [length, count, gap, lineGap] = lines;
      const line = new Float64Array(length);
      beside.fill(0);
      for (let n = 0; n < count; n++) {
        const at = (n % lineGroups) * evenOf(length);
        for (let m = 0; m < length; m++) line[m] = amplitudes[n * lineGap + m * gap];
        solveLine(n, line);
        for (let m = 0; m < length; m++) beside[at + m] += lineReach[n] * line[m];
      }
    },

    solveLines(amplitudes, lineGroups, lineLoad, beside) {
      const [length, count, gap, lineGap] = lines;
      const line = new Float64Array(length);
      for (let n = 0; n < count; n++) {
        const at = lineGroups && (n % lineGroups) * evenOf(length);
        for (let m = 0; m < length; m++)
          line[m] = amplitudes[n * lineGap + m * gap] - lineLoad[n] * beside[at + m];
        solveLine(n, line);
        for (let m = 0; m < length; m++) amplitudes[n * lineGap + m * gap] = line[m];
      }
    },
  };
}

function dot(count: number, x: Numbers, xAt: number, y: Numbers, yAt: number): number {
  let sum = 0;
  for (let k = 0; k < count; k++) sum += x[xAt + k] * y[yAt + k];
  return sum;
}

/** Where row i of a lower triangle starts. */
const rowAt = (i: number): number => (i * (i + 1)) / 2;

/** Cholesky's L, with L Lᵀ = diagonal − U Uᵀ, where U has `size` rows of `rank` entries. L's own diagonal is stored inverted. */
export function factorise(size: number, diagonal: Numbers, rank: number, u: Numbers, factor: Numbers): void {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      const sum = dot(rank, u, i * rank, u, j * rank) + dot(j, factor, rowAt(i), factor, rowAt(j));
      factor[rowAt(i) + j] = j < i ? -sum * factor[rowAt(j) + j] : 1 / Math.sqrt(diagonal[i] - sum);
    }
  }
}

/** Solves L Lᵀ x = x in place. */
export function substitute(size: number, factor: Numbers, x: Numbers): void {
  for (let i = 0; i < size; i++) x[i] = (x[i] - dot(i, factor, rowAt(i), x, 0)) * factor[rowAt(i) + i];
  for (let i = size - 1; i >= 0; i--) {
    x[i] *= factor[rowAt(i) + i];
    for (let j = 0; j < i; j++) x[j] -= x[i] * factor[rowAt(i) + j];
  }
}
