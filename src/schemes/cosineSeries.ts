import FFT from 'fft.js';

/**
 * Cosine series on the N cells and sine series on the faces, for any N. The sums Σ c_m exp(iπ m j/N) are a
 * convolution with the chirp exp(−iπ n²/2N) (Bluestein), which a power-of-two FFT computes.
 * Amplitudes lie interleaved, (r, u, θ) for each mode in turn; `component` picks one of the three.
 */
export class CosineSeries {
  private readonly fft: FFT;
  private readonly kernel: Float64Array;
  private readonly work: Float64Array;
  private readonly spectrum: Float64Array;
  /** exp(iπ n²/2N) */
  private readonly chirp: Float64Array;
  /** The chirp with the half-cell shift exp(iπ n/2N). */
  private readonly shifted: Float64Array;

  constructor(private readonly cells: number) {
    const size = 2 ** Math.ceil(Math.log2(2 * cells));
    const turns = (quarter: (n: number) => number): Float64Array =>
      Float64Array.from({ length: 2 * cells }, (_, i) => {
        const angle = (Math.PI * (quarter(i >> 1) % (4 * cells))) / (2 * cells);
        return i % 2 ? Math.sin(angle) : Math.cos(angle);
      });
    this.fft = new FFT(size);
    this.chirp = turns((n) => n * n);
    this.shifted = turns((n) => n * n + n);
    [this.kernel, this.work, this.spectrum] = [0, 1, 2].map(() => new Float64Array(2 * size));
    for (let n = 0; n < cells; n++) {
      for (const at of [n, (size - n) % size])
        this.work.set([this.chirp[2 * n], -this.chirp[2 * n + 1]], 2 * at);
    }
    this.fft.transform(this.kernel, this.work);
  }

  analyse(r: Float64Array, u: Float64Array, theta: Float64Array, modes: Float64Array): void {
    this.fromCells(r, modes, 0);
    this.convolve(u, 0, 1, this.chirp);
    for (let m = 0; m < this.cells; m++) modes[3 * m + 1] = m ? (2 / this.cells) * this.imaginary(m) : 0;
    this.fromCells(theta, modes, 2);
  }

  synthesise(modes: Float64Array, r: Float64Array, u: Float64Array, theta: Float64Array): void {
    this.toCells(modes, 0, r);
    this.toFaces(modes, 1, u);
    this.toCells(modes, 2, theta);
  }

  /** values[j] = Σ a_m sin(mπ j/N), for j = 0 … N. */
  toFaces(modes: Float64Array, component: number, values: Float64Array): void {
    this.convolve(modes, component, 3, this.chirp);
    for (let j = 1; j < this.cells; j++) values[j] = this.imaginary(j);
    values[0] = values[this.cells] = 0;
  }

  /** values[i] = Σ a_m cos(mπ (i + ½)/N) */
  private toCells(modes: Float64Array, component: number, values: Float64Array): void {
    this.convolve(modes, component, 3, this.shifted);
    for (let i = 0; i < this.cells; i++) values[i] = this.real(i, this.chirp);
  }

  private fromCells(values: Float64Array, modes: Float64Array, component: number): void {
    this.convolve(values, 0, 1, this.chirp);
    for (let m = 0; m < this.cells; m++)
      modes[3 * m + component] = ((m ? 2 : 1) / this.cells) * this.real(m, this.shifted);
  }

  private convolve(values: Float64Array, first: number, stride: number, turn: Float64Array): void {
    const { work, spectrum, kernel, cells } = this;
    for (let n = 0; n < cells; n++) {
      work[2 * n] = values[first + stride * n] * turn[2 * n];
      work[2 * n + 1] = values[first + stride * n] * turn[2 * n + 1];
    }
    work.fill(0, 2 * cells);
    this.fft.transform(spectrum, work);
    for (let i = 0; i < spectrum.length; i += 2) {
      const real = spectrum[i];
      spectrum[i] = real * kernel[i] - spectrum[i + 1] * kernel[i + 1];
      spectrum[i + 1] = real * kernel[i + 1] + spectrum[i + 1] * kernel[i];
    }
    this.fft.inverseTransform(work, spectrum);
  }

  private real(n: number, turn: Float64Array): number {
    return this.work[2 * n] * turn[2 * n] - this.work[2 * n + 1] * turn[2 * n + 1];
  }

  private imaginary(n: number): number {
    return this.work[2 * n] * this.chirp[2 * n + 1] + this.work[2 * n + 1] * this.chirp[2 * n];
  }
}
