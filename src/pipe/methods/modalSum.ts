import { scaledErfc } from '../../physics/erfc';
import type { Boundary } from '../../physics/walls';
import { CosineSeries } from '../../schemes/cosineSeries';
import type { Pipe } from '../pipe';
import { layerWarming } from '../../physics/wallLayer';
import { gridFields, gridSize, readGrid } from './grid';
import { emptySnapshot, type Snapshot } from './solver';

/**
 * Sums the first `count` modes of the continuous solution into cell means. A smooth taper replaces the cut-off: the
 * thin layer at a wall makes the plain sum converge as 1/m, but cell means need only what lies a cell away from it.
 */
export class ModalSum {
  private readonly series: CosineSeries;
  private readonly snapshot: Snapshot;
  private readonly folded: Float64Array;
  private readonly foldedFlux: Float64Array;
  private readonly state: Float64Array;
  private readonly flux: Float64Array;
  /** On the grid, mode m looks like this lower one, times these weights in the cells and on the faces. */
  private readonly alias: Int32Array;
  private readonly cellWeight: Float64Array;
  private readonly faceWeight: Float64Array;

  constructor(
    private readonly pipe: Pipe,
    private readonly count: number,
  ) {
    const N = pipe.cells;
    this.series = new CosineSeries(N);
    this.snapshot = emptySnapshot(N);
    this.folded = new Float64Array(3 * N + 3);
    this.foldedFlux = new Float64Array(3 * N + 3);
    this.state = new Float64Array(gridSize(N));
    this.flux = new Float64Array(N + 1);
    this.alias = new Int32Array(count);
    this.cellWeight = new Float64Array(count);
    this.faceWeight = new Float64Array(count);
    for (let m = 0; m < count; m++) {
      const taper = Math.exp(-30 * (m / count) ** 10);
      const turns = Math.round(m / (2 * N));
      const offset = m - 2 * N * turns;
      const half = (m * Math.PI) / (2 * N);
      this.alias[m] = Math.abs(offset);
      this.cellWeight[m] = taper * (turns % 2 ? -1 : 1) * (m ? Math.sin(half) / half : 1);
      this.faceWeight[m] = taper * Math.sign(offset);
    }
  }

  /** `modes` holds (r, u, θ) for each mode, and is zero from mode `alive` on. */
  read(modes: Float64Array, alive: number, time: number): Snapshot {
    const { pipe, folded, foldedFlux, flux, cellWeight, faceWeight, alias } = this;
    folded.fill(0);
    foldedFlux.fill(0);
    for (let m = 0, end = Math.min(alive, this.count); m < end; m++) {
      const at = 3 * alias[m];
      folded[at] += cellWeight[m] * modes[3 * m];
      folded[at + 1] += faceWeight[m] * modes[3 * m + 1];
      folded[at + 2] += cellWeight[m] * modes[3 * m + 2];
      foldedFlux[at] += faceWeight[m] * pipe.kappa * m * Math.PI * modes[3 * m + 2];
    }
    const { r, u, theta } = gridFields(this.state);
    this.series.synthesise(folded, r, u, theta);
    const snapshot = readGrid(pipe, this.state, time, 0, this.snapshot);
    this.series.toFaces(foldedFlux, 0, flux);
    flux[0] = pipe.front.value(time);
    flux[pipe.cells] = -pipe.rear.value(time);
    for (let i = 0; i < pipe.cells; i++) snapshot.heatFlux[i] = (flux[i] + flux[i + 1]) / 2;
    snapshot.wallTemperature = this.wallTemperatures(modes, alive, time);
    snapshot.wallFlux = [flux[0], -flux[pipe.cells]];
    snapshot.wallHeat = [pipe.front.integral(time), pipe.rear.integral(time)];
    return snapshot;
  }

  /**
   * The plain sum at each wall, plus its tail. The modes beyond the last only diffuse, so for the heated wall they
   * add up to the half-space formula less its long waves; at the other wall they alternate, and cancel with half the last.
   */
  private wallTemperatures(modes: Float64Array, alive: number, time: number): [number, number] {
    const { pipe, count } = this;
    let [front, rear] = [0, 0];
    for (let m = 0, end = Math.min(alive, count); m < end; m++) {
      const theta = modes[3 * m + 2] * (m === count - 1 ? 0.5 : 1);
      front += theta;
      rear += m % 2 ? -theta : theta;
    }
    const rate = ((count - 1) * Math.PI) / Math.sqrt(pipe.peclet);
    const erfc = (sigma: number): number => scaledErfc(rate * sigma) * Math.exp(-((rate * sigma) ** 2));
    const tail = (wall: Boundary): number => layerWarming(pipe, wall, time, (4 / rate) ** 2, erfc);
    return [front + tail(pipe.front), rear + tail(pipe.rear)];
  }
}
