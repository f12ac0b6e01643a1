import type { Scheme, Substeps } from '../../schemes/system';
import { type GrowingMemory, heapOf, instantiate } from '../../schemes/webAssembly';
import { type Chamber, SIDES } from '../chamber';
import type { Engine } from '../methods/sound/engine';
import { type Layout, layoutOf } from '../methods/sound/layout';
import { imageOf, type Source, sourcesOf } from '../methods/sound/sources';
import { COMPILED } from './compiled';

/** The exports of loops.as.ts. */
interface Loops {
  memory: GrowingMemory;
  setLattice(cells: number, rows: number, pitch: number, state: number, rings: number): void;
  setSources(first: number, size: number, count: number): void;
  setSound(dx: number, dy: number, gamma: number, B: number, G: number): void;
  setDiffusion(kappa: number, mu: number, nu: number): void;
  setWalls(...images: number[]): void;
  driftAndKick(drift: number, kick: number): void;
  nested(stages: number, h: number, withSound: boolean): void;
}

/** The rows of work space: twelve for the stages, and two for what the viscous force keeps. */
const RING_ROWS = 14;
/** The entries of a source's record that come before its shape. */
const HEADER = 6;

/** One instance serves every run in a thread. The last run to use it keeps its state there until another needs the room. */
const loops = instantiate<Loops>(COMPILED);
let resident: TunedEngine | undefined;

/** The substeps of `Lattice`, and RK4 on it, in WebAssembly. A drift is put off to share its pass with the next kick. */
class TunedEngine implements Engine, Substeps {
  private readonly layout: Layout;
  private readonly sources: Source[];
  private readonly firstSource: number;
  private readonly sourceSize: number;
  private heap: Float64Array = new Float64Array(0);
  private here: Float64Array = this.heap;
  /** The state while another run is resident. */
  private parked: Float64Array | undefined;
  private owedDrift = 0;

  constructor(
    private readonly scheme: Scheme,
    private readonly chamber: Chamber,
    private readonly loops: Loops,
  ) {
    this.layout = layoutOf(chamber);
    this.sources = sourcesOf(chamber);
    this.firstSource = this.layout.size + RING_ROWS * this.layout.stride;
    this.sourceSize = HEADER + chamber.cells + chamber.rows;
  }

  get state(): Float64Array {
    this.moveIn();
    return this.here;
  }

  step(time: number): void {
    this.moveIn();
    if (this.scheme.form === 'rk4') return this.rungeKutta(time, this.chamber.step);
    (this.scheme.step as (system: Substeps, time: number, h: number) => void)(this, time, this.chamber.step);
    this.settleDrift();
  }

  dissipate(time: number, dt: number): void {
    this.settleDrift();
    for (let s = 0, at = this.firstSource; s < this.sources.length; s++, at += this.sourceSize) {
      this.heap[at] = this.sources[s].signal.value(time);
      this.heap[at + 1] = this.sources[s].signal.value(time + dt / 2);
    }
    this.loops.nested(2, dt, false);
  }

  drift(dt: number): void {
    this.owedDrift += dt;
  }

  kick(dt: number): void {
    this.loops.driftAndKick(this.owedDrift, dt);
    this.owedDrift = 0;
  }

  private settleDrift(): void {
    if (this.owedDrift) this.kick(0);
  }

  /** In the nested form, each stage takes a mix of the signal at the start, middle and end of the step. */
  private rungeKutta(time: number, h: number): void {
    for (let s = 0, at = this.firstSource; s < this.sources.length; s++, at += this.sourceSize) {
      const { signal } = this.sources[s];
      const [first, middle] = [signal.value(time), signal.value(time + h / 2)];
      this.heap[at] = first;
      this.heap[at + 1] = (first + middle) / 2;
      this.heap[at + 2] = (first + 2 * middle) / 3;
      this.heap[at + 3] = (first + 4 * middle + signal.value(time + h)) / 6;
    }
    this.loops.nested(4, h, true);
  }

  private moveIn(): void {
    if (resident === this) return;
    if (resident) (resident.parked ??= new Float64Array(resident.layout.size)).set(resident.here);
    const { loops, layout, sources, firstSource, sourceSize } = this;
    const { cells, rows, dx, dy, gamma, B, G, kappa, mu, nu, walls, slip } = this.chamber;
    const heap = (this.heap = heapOf(loops.memory, firstSource + sources.length * sourceSize));
    this.here = heap.subarray(0, layout.size);
    if (this.parked) heap.set(this.parked);
    heap.fill(0, this.parked?.length ?? 0);
    sources.forEach(({ across, up }, s) => {
      const at = firstSource + s * sourceSize + HEADER;
      heap.set([Math.max(0, across.findIndex(Boolean)), across.findLastIndex(Boolean) + 1], at - 2);
      heap.set(across, at);
      heap.set(up, at + cells);
    });
    const rings = layout.size + layout.first - layout.stride;
    loops.setLattice(cells, rows, 8 * layout.u, 8 * layout.first, 8 * rings);
    loops.setSources(8 * firstSource, 8 * sourceSize, sources.length);
    loops.setSound(dx, dy, gamma, B, G);
    loops.setDiffusion(kappa, mu, nu);
    loops.setWalls(...SIDES.map((side) => imageOf(walls[side])), slip ? 1 : -1);
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    resident = this;
  }
}

/** Undefined without WebAssembly, or for a scheme of no form that the loops know. */
export function tunedEngine(scheme: Scheme, chamber: Chamber): Engine | undefined {
  return loops && scheme.form && new TunedEngine(scheme, chamber, loops);
}
