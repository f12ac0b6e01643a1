import type { Pipe } from '../../pipe';
import { STRIDE, WALL_VALUES } from './shape';

/** What an error in each of θ, r, u and q is held against: that field's peak along the pipe. */
export class FieldScales {
  private readonly peaks = new Float64Array(STRIDE);
  private readonly inverses = new Float64Array(STRIDE);

  constructor(private readonly pipe: Pipe) {}

  /** Takes `profile`, times `factor`, as the present state. */
  update(profile: Float64Array, factor = 1): void {
    const { B, gamma } = this.pipe;
    const [theta, r, u, q, p] = this.sizesOf(profile);
    // Until sound has passed a face, the cells show no motion and no change of density, though both are there.
    const sizes = [theta, Math.max(r, p), Math.max(u, Math.min(p, Math.abs(B / gamma) * q)), q];
    for (let f = 0; f < STRIDE; f++) {
      this.peaks[f] = Math.max(this.peaks[f], factor * sizes[f]);
      // A field that has all but vanished is held to a share of what it once was, or rounding would count as error.
      const scale = Math.max(factor * sizes[f], 1e-3 * this.peaks[f]);
      this.inverses[f] = scale && 1 / scale;
    }
  }

  /** The largest of these sizes of the fields, each as a share of its scale. */
  share(sizes: number[]): number {
    const { inverses } = this;
    return Math.max(
      sizes[0] * inverses[0],
      sizes[1] * inverses[1],
      sizes[2] * inverses[2],
      sizes[3] * inverses[3],
    );
  }

  /** The largest |θ|, |r|, |u|, |q| and |p|. */
  sizesOf(profile: Float64Array): number[] {
    const { B, gamma } = this.pipe;
    let [theta, r, u, q, p] = [0, 0, 0, 0, 0];
    for (let i = 0; i < profile.length - WALL_VALUES; i += STRIDE) {
      if (Math.abs(profile[i]) > theta) theta = Math.abs(profile[i]);
      if (Math.abs(profile[i + 1]) > r) r = Math.abs(profile[i + 1]);
      if (Math.abs(profile[i + 2]) > u) u = Math.abs(profile[i + 2]);
      if (Math.abs(profile[i + 3]) > q) q = Math.abs(profile[i + 3]);
      const pressure = Math.abs(profile[i + 1] + B * profile[i]);
      if (pressure > p) p = pressure;
    }
    return [theta, r, u, q, p / gamma];
  }
}
