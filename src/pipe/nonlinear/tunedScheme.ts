import { instantiate } from '../../schemes/webAssembly';
import { COMPILED } from './compiled';
import { type Cells, DIFFUSION_SAFETY, type Scheme, TANGENT_REACH } from './lagrangianScheme';
import type { Medium } from './medium';
import { type Patch, TEMPERATURE } from './patch';
import { rangeCheck } from './range';
import { PropertyTable } from './table';

/** The exports of loops.as.ts. A state is given by its address, and a truth comes back as 0 or 1. */
interface Loops {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  setLayout(cells: number, stride: number, scratch: number, patches: number): void;
  setMedium(G: number, work: number, kappa: number, mu: number, reach: number): void;
  setHeldWalls(front: boolean, rear: boolean): void;
  push(state: number, at: number, from: number, to: number, d: number, front: number, rear: number): number;
  findStray(state: number, at: number, first: number): number;
  copyTangents(from: number, to: number): void;
  moveTangent(state: number, cell: number, energy: number, theta: number, K: number, M: number): void;
  predict(state: number, motion: number, middle: number, h: number): void;
  readPressure(state: number, first: number): number;
  compress(state: number, motion: number, middle: number, next: number, h: number): void;
  takeTangents(state: number, motion: number, first: number): number;
  stepLimit(state: number, safety: number): number;
  conclude(state: number): number;
}

/** Cells whose arrays lie in the loops' memory. */
interface State extends Cells {
  address: number;
}

const PAGE_BYTES = 65_536;
/** The spare entries between arrays. */
const MARGIN = 4;
/** In arrays: five fields and a tangent's ten numbers; and what one loop leaves for the next. */
const [STATE_ARRAYS, SCRATCH_ARRAYS] = [15, 4];
/** Three for the scheme's own use, and two for its caller. */
const STATES = 5;
/** A box, an origin and four bicubics. */
const PATCH_NUMBERS = 70;

/** Undefined where WebAssembly cannot be had. Each run has an instance of its own, whose memory holds its states. */
export function tunedScheme(medium: Medium): Scheme | undefined {
  const loops = instantiate<Loops>(COMPILED);
  return loops && new TunedScheme(medium, loops);
}

/** `LagrangianScheme`, which specifies it, with its loops in WebAssembly. */
class TunedScheme implements Scheme {
  readonly table: PropertyTable;
  readonly heatFlux: Float64Array;
  private readonly unused: State[];
  private readonly between: State;
  private readonly midpoint: State;
  /** Holds the tangents of `lookUpStrays`. */
  private readonly strays: State;
  /** The cells' patches as the loops read them, with the numbers of two cells interleaved, and the patches they came from. */
  private readonly patchSlots: Float64Array;
  private readonly patches: (Patch | undefined)[];
  private readonly checkRange: ReturnType<typeof rangeCheck>;

  constructor(
    private readonly medium: Medium,
    private readonly loops: Loops,
  ) {
    const { cells, G, kappa, mu, front, rear } = medium.pipe;
    const evenCells = cells + (cells % 2);
    const stride = 8 * (evenCells + MARGIN);
    const scratch = STATES * STATE_ARRAYS * stride;
    const patches = scratch + SCRATCH_ARRAYS * stride;
    loops.memory.grow(Math.floor((patches + 8 * PATCH_NUMBERS * evenCells) / PAGE_BYTES));
    loops.setLayout(cells, stride, scratch, patches);
    loops.setMedium(G, medium.work, kappa, mu, TANGENT_REACH);
    loops.setHeldWalls(front.holds === 'temperature', rear.holds === 'temperature');

    const { buffer } = loops.memory;
    const states = Array.from({ length: STATES }, (_, n): State => {
      const address = n * STATE_ARRAYS * stride;
      const [energy, velocity, volume, temperature, pressure] = [cells, cells + 1, cells, cells, cells].map(
        (length, place) => new Float64Array(buffer, address + place * stride, length),
      );
      return { address, energy, velocity, volume, temperature, pressure, stepLimit: NaN };
    });
    [this.between, this.midpoint, this.strays, ...this.unused] = states;
    this.heatFlux = new Float64Array(buffer, scratch, cells + 1);
    this.patchSlots = new Float64Array(buffer, patches, PATCH_NUMBERS * evenCells);
    this.patches = new Array<Patch | undefined>(evenCells).fill(undefined);
    this.table = new PropertyTable(medium, 0);
    this.checkRange = rangeCheck(medium);
  }

  atRest(): State {
    const cells = this.unused.pop();
    if (!cells) throw new Error('The tuned scheme has room for only two states');
    this.takeTangents(cells, cells);
    return cells;
  }

  step(now: State, next: State, time: number, h: number): void {
    const { between } = this;
    this.dissipate(now, now, between, time, h / 2);
    this.compress(now, between, next, h);
    this.takeTangents(next, between);
    this.dissipate(next, between, next, time + h / 2, h / 2);
    this.conclude(next);
  }

  conduct(cells: State, time: number): void {
    this.diffuse(cells, cells, cells, this.midpoint, time, 0);
  }

  private dissipate(cells: State, from: State, to: State, time: number, d: number): void {
    this.diffuse(cells, from, from, this.midpoint, time, d / 2);
    this.diffuse(cells, this.midpoint, from, to, time + d / 2, d);
  }

  private diffuse(cells: State, at: State, from: State, to: State, time: number, d: number): void {
    const { loops } = this;
    const front = this.medium.pipe.front.value(time);
    const rear = this.medium.pipe.rear.value(time);
    if (!loops.push(cells.address, at.address, from.address, to.address, d, front, rear))
      loops.push(this.lookUpStrays(cells, at).address, at.address, from.address, to.address, d, front, rear);
  }

  private lookUpStrays(cells: State, at: State): State {
    const { loops, strays } = this;
    loops.copyTangents(cells.address, strays.address);
    for (let i = -1; (i = loops.findStray(cells.address, at.address, i + 1)) >= 0;) {
      const [theta, , K, M] = this.table.lookUp(cells.volume[i], at.energy[i], i);
      loops.moveTangent(strays.address, i, at.energy[i], theta, K, M);
    }
    return strays;
  }

  private compress(now: State, motion: State, next: State, h: number): void {
    const { loops, midpoint } = this;
    loops.predict(now.address, motion.address, midpoint.address, h);
    for (let i = 0; (i = loops.readPressure(midpoint.address, i)) >= 0;)
      this.loadPatches(midpoint.volume, midpoint.energy, i);
    loops.compress(now.address, motion.address, midpoint.address, next.address, h);
  }

  private takeTangents(cells: State, motion: State): void {
    const { loops } = this;
    for (let i = 0; (i = loops.takeTangents(cells.address, motion.address, i)) >= 0;)
      this.loadPatches(cells.volume, motion.energy, i);
    cells.stepLimit = loops.stepLimit(cells.address, DIFFUSION_SAFETY);
  }

  private conclude({ address, volume, energy, temperature, pressure }: State): void {
    const { loops } = this;
    if (!loops.conclude(address)) {
      for (let i = -1; (i = loops.findStray(address, address, i + 1)) >= 0;)
        temperature[i] = this.table.lookUp(volume[i], energy[i], i)[TEMPERATURE];
    }
    this.checkRange(volume, temperature, pressure);
  }

  /** Gives the loops the patches of the cell `first` and the one after it. */
  private loadPatches(volume: Float64Array, energy: Float64Array, first: number): void {
    const { patches, patchSlots } = this;
    for (let lane = 0; lane < 2; lane++) {
      const cell = Math.min(first + lane, volume.length - 1);
      const patch = this.table.find(volume[cell], energy[cell], cell);
      if (patch === patches[first + lane]) continue;
      patches[first + lane] = patch;
      let place = PATCH_NUMBERS * first + lane;
      for (const number of [patch.xLow, patch.xHigh, patch.yLow, patch.yHigh, patch.x0, patch.y0]) {
        patchSlots[place] = number;
        place += 2;
      }
      for (const bicubic of patch.bicubics) {
        for (const { c0, c1, c2, c3 } of bicubic) {
          patchSlots[place] = c0;
          patchSlots[place + 2] = c1;
          patchSlots[place + 4] = c2;
          patchSlots[place + 6] = c3;
          place += 8;
        }
      }
    }
  }
}
