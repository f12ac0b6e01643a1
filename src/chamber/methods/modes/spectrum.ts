import { gridWavenumber } from '../../../schemes/mode';

/** The modes cos(mπx) cos(nπy/height) with m below `across`, n below `up`, and a wavenumber of at most `cutoff`. */
export interface Band {
  across: number;
  up: number;
  height: number;
  cutoff: number;
  /** The cells and rows whose differences stand in for derivatives, if any do. */
  grid?: [number, number];
  /** Fades out smoothly toward the cutoff, for a source that would reach beyond it. */
  tapered?: boolean;
}

/** The modes of a band. In a square, (m, n) and (n, m) evolve alike, and share an entry. */
export interface Spectrum {
  /** The largest k², and each entry's k² as a share of it. */
  greatest: number;
  squares: Float64Array;
  taper: Float64Array | undefined;
  /** For each n, the entry of each m. */
  entries: Int32Array[];
}

/** About the most modes that a band has. */
export function modeCount({ across, up, height, cutoff }: Band): number {
  return Math.min(across * up, (height * cutoff ** 2) / (4 * Math.PI) + across + up);
}

export function spectrumOf({ across, up, height, cutoff, grid, tapered }: Band): Spectrum {
  const squaresAlong = (count: number, length: number, cells?: number): Float64Array =>
    new Float64Array(count).map((_, m) => ((cells ? gridWavenumber(m, cells) : m * Math.PI) / length) ** 2);
  const [xs, ys] = [squaresAlong(across, 1, grid?.[0]), squaresAlong(up, height, grid?.[1])];
  const isSquare = height === 1 && across === up && grid?.[0] === grid?.[1];
  const entries: Int32Array[] = [];
  const reach = (cutoff / Math.PI) ** 2;
  for (let n = 0; n < up && (n / height) ** 2 <= reach; n++)
    entries.push(new Int32Array(Math.min(across, 1 + Math.floor(Math.sqrt(reach - (n / height) ** 2)))));

  const squares = new Float64Array(entries.reduce((sum, row) => sum + row.length, 0));
  let count = 0;
  let greatest = 1;
  for (let n = 0; n < entries.length; n++) {
    const row = entries[n];
    for (let m = 0; m < row.length; m++) {
      if (isSquare && m < n && n < entries[m].length) row[m] = entries[m][n];
      else squares[(row[m] = count++)] = xs[m] + ys[n];
    }
    greatest = Math.max(greatest, xs[row.length - 1] + ys[n]);
  }
  const shares = squares.slice(0, count);
  for (let i = 0; i < count; i++) shares[i] /= greatest;
  const taper = tapered ? shares.map((z) => Math.exp(-30 * z ** 5)) : undefined;
  return { greatest, squares: shares, taper, entries };
}
