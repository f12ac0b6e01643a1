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

let longTables = 0;

/** The chamber's state at any time, as the sum over its sources and their modes. */
export class ModalSum {
  /** Whether every time is reached promptly. */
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

  /** How far to go in one stretch from `now`, so that a long table shows progress. */
  horizon(now: number): number {
    return Math.min(
      ...this.parts.map(({ signal }) => piecesOf(signal, now, Infinity, FEW_PIECES).at(-1)!.end),
    );
  }

  /** As `Response.approach`. */
  approach(time: number): boolean {
    return this.responses.every((response) => response.approach(time));
  }

  /** As `Response.costTo`, with that of `write`. */
  costTo(time: number, enough: number): number {
    const { step } = this.chamber;
    return this.responses.reduce(
      (sum, each) => sum + each.costTo(time, step, enough),
      30 * this.field.length,
    );
  }

  /** Puts what `approach` has reached into a state vector (see `Layout`). */
  write(state: Float64Array): void {
    const { cells, rows, dx, dy } = this.chamber;
    const { first, stride, u, v, theta } = layoutOf(this.chamber);
    const { field } = this;
    const copy = (offset: number): void => {
      for (let j = 0; j < rows; j++)
        state.set(field.subarray(j * cells, (j + 1) * cells), first + j * stride + offset);
    };
    this.synthesise(0);
    copy(0);
    this.synthesise(2);
    copy(theta);
    this.synthesise(1, 'across');
    for (let j = 0; j < rows; j++) {
      for (let i = 1, c = first + j * stride + u, at = j * cells; i < cells; i++)
        state[c + i] = (field[at + i - 1] - field[at + i]) / dx;
    }
    if (this.parts.some(({ up }) => up.onFaces)) this.synthesise(1, 'up');
    for (let j = 1; j < rows; j++) {
      for (let i = 0, c = first + j * stride + v, at = j * cells; i < cells; i++)
        state[c + i] = (field[at + i - cells] - field[at + i]) / dy;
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
