import type { Boundary } from '../../../physics/walls';
import type { Chamber } from '../../chamber';
import { CosineTransform } from '../../cosine/transform';
import { layoutOf } from '../sound/layout';
import { type Mover, piecesOf } from './moves';
import { FEW_PIECES, Response, signalKey } from './response';
import { type Band, type Spectrum, spectrumOf } from './spectrum';

/** A source's modes along one axis. On the grid, mode m looks like the mode `alias[m]`. */
export interface Profile {
  alias: Int32Array;
  /** How strongly the source feeds each mode, times its weight in the cells. */
  inCells: Float64Array;
  /** The same for a φ whose differences along this axis are to give the velocity on the faces, if that is another weight. */
  onFaces?: Float64Array;
}

/** A wall or a wire, as the modes feel it. */
export interface Excitation {
  signal: Boundary;
  band: Band;
  across: Profile;
  up: Profile;
}

/** The chamber's state at any time, as the sum over its sources and their modes. */
export interface Sum {
  /** Whether every time is reached promptly. */
  readonly isPrompt: boolean;
  /** How far to go in one stretch from `now`, so that a long table shows progress. */
  horizon(now: number): number;
  /** As `Response.approach`. */
  approach(time: number): boolean;
  /** As `Response.costTo`, with that of `write`. */
  costTo(time: number, enough: number): number;
  /** Puts what `approach` has reached into a state vector (see `Layout`). */
  write(state: Float64Array): void;
}

let longTables = 0;

/** Keeps every source's modes, so that a later time starts from the last. */
export class ModalSum implements Sum {
  readonly isPrompt: boolean;
  private readonly parts: (Excitation & { response: Response })[];
  private readonly responses: Response[];
  private readonly transform: CosineTransform;
  private readonly field: Float64Array;

  /** `moverKey` tells this `mover` from any other in the same chamber. */
  constructor(
    private readonly chamber: Chamber,
    excitations: Excitation[],
    mover: Mover,
    moverKey: string,
  ) {
    const { cells, rows, gamma, B, G, kappa, mu } = chamber;
    const spectra = new Map<string, Spectrum>();
    const responses = new Map<string, Response>();
    this.parts = excitations.map((excitation) => {
      const { signal, band } = excitation;
      const bandKey = JSON.stringify(band);
      const key = [moverKey, gamma, B, G, kappa, mu, bandKey, signalKey(signal) ?? longTables++].join();
      if (!spectra.has(bandKey)) spectra.set(bandKey, spectrumOf(band));
      if (!responses.has(key)) responses.set(key, new Response(spectra.get(bandKey)!, signal, mover, key));
      return { ...excitation, response: responses.get(key)! };
    });
    this.responses = [...responses.values()];
    this.isPrompt = excitations.every(({ signal }) => signalKey(signal));
    this.transform = new CosineTransform(cells, rows);
    this.field = new Float64Array(cells * rows);
  }

  horizon(now: number): number {
    return Math.min(
      ...this.parts.map(({ signal }) => piecesOf(signal, now, Infinity, FEW_PIECES).at(-1)!.end),
    );
  }

  approach(time: number): boolean {
    return this.responses.every((response) => response.approach(time));
  }

  costTo(time: number, enough: number): number {
    const { step } = this.chamber;
    return this.responses.reduce(
      (sum, each) => sum + each.costTo(time, step, enough),
      30 * this.field.length,
    );
  }

  write(state: Float64Array): void {
    this.addTo(state.fill(0));
  }

  addTo(state: Float64Array): void {
    const { cells, dx, dy } = this.chamber;
    const { u, v, theta } = layoutOf(this.chamber);
    this.synthesise(0);
    this.addField(state, 0);
    this.synthesise(2);
    this.addField(state, theta);
    this.synthesise(1, 'across');
    this.addSlope(state, u, 1, 1 / dx);
    if (this.parts.some(({ up }) => up.onFaces)) this.synthesise(1, 'up');
    this.addSlope(state, v, cells, 1 / dy);
  }

  private addField(state: Float64Array, offset: number): void {
    const { field } = this;
    const { cells, rows } = this.chamber;
    const { first, stride } = layoutOf(this.chamber);
    for (let j = 0, at = 0; j < rows; j++)
      for (let c = first + j * stride + offset, end = c + cells; c < end; c++) state[c] += field[at++];
  }

  /** Adds the fall of `field` across each inner face, from the cell `back` entries before. */
  private addSlope(state: Float64Array, offset: number, back: number, perLength: number): void {
    const { field } = this;
    const { cells, rows } = this.chamber;
    const { first, stride } = layoutOf(this.chamber);
    const skipped = back === 1 ? 1 : 0;
    for (let j = 1 - skipped; j < rows; j++) {
      const shift = first + j * (stride - cells) + offset;
      for (let at = j * cells + skipped, end = (j + 1) * cells; at < end; at++)
        state[at + shift] += perLength * (field[at - back] - field[at]);
    }
  }

  /** Fills `field` with r, φ or θ. */
  private synthesise(component: number, facing?: 'across' | 'up'): void {
    const { field } = this;
    field.fill(0);
    for (const { response, across, up } of this.parts) {
      const { modes, spectrum } = response;
      const { entries, taper } = spectrum;
      const xs = (facing === 'across' && across.onFaces) || across.inCells;
      const ys = (facing === 'up' && up.onFaces) || up.inCells;
      const { alias } = across;
      for (let n = 0; n < entries.length; n++) {
        const row = entries[n];
        const at = up.alias[n] * this.chamber.cells;
        for (let m = 0, weight = ys[n]; m < row.length; m++)
          field[at + alias[m]] +=
            weight * xs[m] * modes[3 * row[m] + component] * (taper ? taper[row[m]] : 1);
      }
    }
    // The mean of φ moves nothing, but grows without bound and would swamp its differences.
    if (facing) field[0] = 0;
    this.transform.inverse(field);
  }
}
