/**
 * A cosine transform of one length, as a list of operations on numbered slots that hold complex numbers. The input is in the
 * first slots. The transform is real, so the real and imaginary parts can be two separate lines.
 */
export interface Plan {
  /**
   * A sum is [terms, to, …from] and takes a complex factor per term. The rest work in place: a butterfly is
   * [−radix, …slots] and takes a factor for each slot but the first; a join or a split is [its code, a, b] and takes one.
   */
  code: Int32Array;
  factors: Float64Array;
  /** The slot of each result. */
  results: Int32Array;
  slots: number;
}

/** The operations that pair entries k and n − k, after a forward transform and before an inverse one. */
const [JOIN, SPLIT] = [0, -1];
const LARGEST_BUTTERFLY = 5;

/** A slot, times size × exp(i angle). */
type Term = [slot: number, size: number, angle: number];

/** A prime factor p costs p terms an entry. Beyond this many, a convolution of another length is quicker. */
const MOST_TERMS = 32;

function radixOf(length: number): number {
  if (length % 4 === 0) return 4;
  let radix = 2;
  while (length % radix) radix++;
  return radix;
}

const termsFor = (length: number): number =>
  length > 1 ? (length % 2 ? radixOf(length) : 0) + termsFor(length / radixOf(length)) : 0;

class Planner {
  private readonly code: number[] = [];
  private readonly factors: number[] = [];
  private readonly free: number[] = [];

  constructor(
    private slots: number,
    private readonly butterflies: boolean,
  ) {}

  /** Puts each sum in a slot of its own, and frees those that were read. */
  sums(rows: Term[][]): number[] {
    const results = rows.map((terms) => {
      const to = this.free.pop() ?? this.slots++;
      this.code.push(terms.length, to, ...terms.map(([slot]) => slot));
      for (const [, size, angle] of terms) this.factors.push(size * Math.cos(angle), size * Math.sin(angle));
      return to;
    });
    this.free.push(...new Set(rows.flat().map(([slot]) => slot)));
    return results;
  }

  /** A join or a split of two slots, with the factor size × exp(i angle). */
  pair(operation: number, slots: number[], size: number, angle: number): number[] {
    this.code.push(operation, ...slots);
    this.factors.push(size * Math.cos(angle), size * Math.sin(angle));
    return slots;
  }

  /** The slots of Σ_j x_j exp(−2πi jk/n), by decimation in frequency. */
  fourier(slots: number[]): number[] {
    const n = slots.length;
    if (n === 1) return slots;
    if (termsFor(n) > MOST_TERMS) return this.bluestein(slots);
    const radix = radixOf(n);
    const parts = Array.from({ length: radix }, (): number[] => []);
    for (let j = 0; j < n / radix; j++) {
      let group = parts.map((_, q) => slots[j + (q * n) / radix]);
      const turn = (-2 * Math.PI * j) / n;
      if (radix <= LARGEST_BUTTERFLY && this.butterflies) {
        this.code.push(-radix, ...group);
        for (let k = 1; k < radix; k++) this.factors.push(Math.cos(k * turn), Math.sin(k * turn));
      } else {
        const angle = (k: number, q: number): number => k * turn - (2 * Math.PI * ((k * q) % radix)) / radix;
        group = this.sums(parts.map((_, k) => group.map((slot, q): Term => [slot, 1, angle(k, q)])));
      }
      group.forEach((slot, k) => parts[k].push(slot));
    }
    const spectra = parts.map((part) => this.fourier(part));
    return slots.map((_, k) => spectra[k % radix][Math.floor(k / radix)]);
  }

  finish(results: number[]): Plan {
    const { code, factors, slots } = this;
    return {
      code: Int32Array.from(code),
      factors: Float64Array.from(factors),
      results: Int32Array.from(results),
      slots,
    };
  }

  /** The same as a convolution with the chirp exp(iπ j²/n), whose length is a power of two. */
  private bluestein(slots: number[]): number[] {
    const n = slots.length;
    const size = 2 ** Math.ceil(Math.log2(2 * n));
    const chirp = (j: number): number => (Math.PI * ((j * j) % (2 * n))) / n;
    const places = Array.from({ length: size }, (_, j) => j);
    const kernel = new Float64Array(2 * size);
    for (let j = 1 - n; j < n; j++)
      kernel.set([Math.cos(chirp(j)), Math.sin(chirp(j))], 2 * ((j + size) % size));
    const planner = new Planner(size, false);
    const spectrum = runPlainly(planner.finish(planner.fourier(places)), kernel);

    const padded = this.sums(places.map((j) => [j < n ? [slots[j], 1, -chirp(j)] : [slots[0], 0, 0]]));
    const product = this.fourier(padded).flatMap((slot, k) => {
      const [re, im] = [spectrum[2 * k], spectrum[2 * k + 1]];
      return this.sums([[[slot, Math.hypot(re, im) / size, Math.atan2(im, re)]]]);
    });
    const reversed = this.fourier(product);
    return slots.flatMap((_, k) => this.sums([[[reversed[(size - k) % size], 1, -chirp(k)]]]));
  }
}

/** By one Fourier transform of the even entries followed by the odd ones backward (Makhoul, 1980). */
export function cosinePlan(n: number, inverse: boolean, butterflies: boolean): Plan {
  const planner = new Planner(n, butterflies);
  const indices = Array.from({ length: n }, (_, i) => i);
  const entryAt = (j: number): number => (2 * j < n ? 2 * j : 2 * (n - j) - 1);
  const shift = (k: number): number => (Math.PI * k) / (2 * n);
  /** Entries k and n − k are made of the same two slots. */
  const inPairs = (termsOf: (k: number) => Term[]): number[] => {
    const slots: number[] = [];
    for (let k = 0; 2 * k <= n; k++) {
      const pair = k === 0 || 2 * k === n ? [k] : [k, n - k];
      const [[first, size, angle], second] = termsOf(k);
      const results =
        butterflies && pair.length === 2
          ? planner.pair(inverse ? SPLIT : JOIN, [first, second[0]], size, angle)
          : planner.sums(pair.map(termsOf));
      results.forEach((slot, i) => (slots[pair[i]] = slot));
    }
    return slots;
  };
  if (inverse) {
    const spectrum = inPairs((k) =>
      k
        ? [
            [k, 1 / 2, -shift(k)],
            [n - k, 1 / 2, Math.PI / 2 - shift(k)],
          ]
        : [[0, 1, 0]],
    );
    const results: number[] = [];
    planner.fourier(spectrum).forEach((slot, j) => (results[entryAt(j)] = slot));
    return planner.finish(results);
  }
  const spectrum = planner.fourier(indices.map(entryAt));
  return planner.finish(
    inPairs((k) =>
      k
        ? [
            [spectrum[k], 1 / n, -shift(k)],
            [spectrum[n - k], 1 / n, shift(k)],
          ]
        : [[spectrum[0], 1 / n, 0]],
    ),
  );
}

/** Runs a plan without butterflies on one line of complex numbers, real and imaginary parts in turn. */
export function runPlainly({ code, factors, results, slots }: Plan, line: Float64Array): Float64Array {
  const values = new Float64Array(2 * slots);
  values.set(line);
  for (let at = 0, f = 0; at < code.length; at += 2 + code[at]) {
    let re = 0;
    let im = 0;
    for (let term = 0; term < code[at]; term++, f += 2) {
      const from = 2 * code[at + 2 + term];
      re += factors[f] * values[from] - factors[f + 1] * values[from + 1];
      im += factors[f] * values[from + 1] + factors[f + 1] * values[from];
    }
    values[2 * code[at + 1]] = re;
    values[2 * code[at + 1] + 1] = im;
  }
  return line.map((_, i) => values[2 * results[i >> 1] + (i & 1)]);
}
