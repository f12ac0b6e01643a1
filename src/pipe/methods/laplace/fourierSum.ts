import FFT from 'fft.js';
import { FRONT, REAR, type SampledWave, STRIDE, WAVENUMBER } from './shape';

/** The most that a wave may decay across the pipe, as Re k, and enough powers for that. */
export const MOST_DECAY = 2;
const ORDERS = 18;
const BIN = 2 * STRIDE;

/**
 * Adds up many waves that cross the pipe, by FFTs. Each wavenumber is the nearest of the transform's own plus a small δ,
 * and exp(δ ξ) is a short power series in the distance ξ from the middle: so there is one spectrum for each power.
 */
export class FourierSum {
  private readonly size: number;
  private readonly fft: FFT;
  private readonly spectra: Float64Array[] = [];
  private readonly packed: Float64Array;
  private readonly transformed: Float64Array;
  /** ξ to the present power, in each cell. */
  private readonly powers: Float64Array;
  /** exp(−2πi j (N − 1)/size): the phase of wavenumber j in the last cell. */
  private readonly lastPhase: Float64Array;
  private orders = 0;
  /** The spectra are zero from this bin on, and are only as long as they have had to be. */
  private bins = 0;
  private capacity = 0;

  constructor(private readonly cells: number) {
    const size = (this.size = 2 ** Math.ceil(Math.log2(2 * cells)));
    this.fft = new FFT(size);
    this.packed = new Float64Array(2 * size);
    this.transformed = new Float64Array(2 * size);
    this.powers = new Float64Array(cells);
    this.lastPhase = Float64Array.from({ length: 2 * size }, (_, i) => {
      const angle = (-2 * Math.PI * (((i >> 1) * (cells - 1)) % size)) / size;
      return i % 2 ? Math.sin(angle) : Math.cos(angle);
    });
  }

  /** Adds the wave times re + i im, to within the share `precision` of itself. */
  add(wave: SampledWave, re: number, im: number, precision: number): void {
    const { cells, size, lastPhase } = this;
    const spacing = (2 * Math.PI * cells) / size;
    const nearest = Math.round(wave[WAVENUMBER + 1] / spacing);
    const bin = nearest & (size - 1);
    if (bin >= this.bins) this.widen(bin + 1);
    const deltaRe = wave[WAVENUMBER];
    const deltaIm = wave[WAVENUMBER + 1] - nearest * spacing;
    const toMiddle = (0.5 - 0.5 * cells) / cells;
    const decay = Math.exp(deltaRe * toMiddle);
    const cos = decay * Math.cos(deltaIm * toMiddle);
    const sin = decay * Math.sin(deltaIm * toMiddle);
    let termRe = re * cos - im * sin;
    let termIm = re * sin + im * cos;
    const halfLength = Math.sqrt(deltaRe * deltaRe + deltaIm * deltaIm) / 2;
    const phaseRe = lastPhase[2 * bin];
    const phaseIm = lastPhase[2 * bin + 1];
    let n = 0;
    for (let rest = 1; n < ORDERS && rest > precision; rest *= halfLength / n) {
      const spectrum = (this.spectra[n] ??= new Float64Array(BIN * this.capacity));
      const frontRe = n % 2 ? -termRe : termRe;
      const frontIm = n % 2 ? -termIm : termIm;
      const rearRe = termRe * phaseRe - termIm * phaseIm;
      const rearIm = termRe * phaseIm + termIm * phaseRe;
      // Only the real part counts, so the rear's wave may be conjugated into the same bin.
      for (let f = 0, at = BIN * bin; f < BIN; f += 2, at += 2) {
        const a = wave[FRONT + f];
        const b = wave[FRONT + f + 1];
        const c = wave[REAR + f];
        const d = wave[REAR + f + 1];
        spectrum[at] += a * frontRe - b * frontIm + c * rearRe - d * rearIm;
        spectrum[at + 1] += a * frontIm + b * frontRe - c * rearIm - d * rearRe;
      }
      n++;
      const next = (termRe * deltaRe - termIm * deltaIm) / n;
      termIm = (termRe * deltaIm + termIm * deltaRe) / n;
      termRe = next;
    }
    this.orders = Math.max(this.orders, n);
  }

  /** Adds the sum so far to `profile`, and starts afresh. Pauses after each power on a large grid. */
  *flush(profile: Float64Array): Generator<void, void> {
    const { cells, powers } = this;
    powers.fill(1);
    for (let n = 0; n < this.orders; n++) {
      for (let f = 0; f < STRIDE; f += 2) this.addPair(this.spectra[n], f, profile);
      this.spectra[n].fill(0, 0, BIN * this.bins);
      for (let i = 0; i < cells; i++) powers[i] *= (i + 0.5) / cells - 0.5;
      if (cells > 1000) yield;
    }
    this.orders = this.bins = 0;
  }

  private widen(bins: number): void {
    this.bins = bins;
    if (bins <= this.capacity) return;
    this.capacity = Math.min(this.size, 2 * bins);
    for (const [n, spectrum] of this.spectra.entries())
      (this.spectra[n] = new Float64Array(BIN * this.capacity)).set(spectrum);
  }

  /** Two real fields share one transform, as its real and imaginary part. */
  private addPair(spectrum: Float64Array, f: number, profile: Float64Array): void {
    const { size, cells, packed, transformed, powers } = this;
    packed.fill(0);
    for (let j = 0, at = 2 * f; j < this.bins; j++, at += BIN) {
      const mirror = (size - j) & (size - 1);
      packed[2 * j] += spectrum[at] - spectrum[at + 3];
      packed[2 * j + 1] += spectrum[at + 1] + spectrum[at + 2];
      packed[2 * mirror] += spectrum[at] + spectrum[at + 3];
      packed[2 * mirror + 1] += spectrum[at + 2] - spectrum[at + 1];
    }
    this.fft.transform(transformed, packed);
    for (let i = 0; i < cells; i++) {
      profile[STRIDE * i + f] += 0.5 * powers[i] * transformed[2 * i];
      profile[STRIDE * i + f + 1] += 0.5 * powers[i] * transformed[2 * i + 1];
    }
  }
}
