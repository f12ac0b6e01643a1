import type { Chamber } from '../chamber';
import { type ChamberSolver, COMPONENTS, type Component } from '../methods/solver';
import { filmFrameBytes } from './budget';

/** The fields at one instant, from a solver or from a film. */
export interface Instant extends Pick<ChamberSolver, 'sample' | 'tracers'> {
  read(component: Component): Float64Array | Float32Array;
  carried?(): Float64Array | Float32Array;
}

export function meanOf(values: Float64Array | Float32Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}

/** Without sound the pressure is uniform and r = −B (θ − ⟨θ⟩), so the temperature gives both. */
function frameOf({ B, gamma }: Chamber, source: Instant): Instant {
  const theta = source.read('temperature');
  const level = meanOf(theta);
  const excess = new Float32Array(theta.length);
  for (let i = 0; i < excess.length; i++) excess[i] = theta[i] - level;
  const velocity = { vx: new Float32Array(source.read('vx')), vy: new Float32Array(source.read('vy')) };
  const carried = source.carried && new Float32Array(source.carried());
  const tracers = source.tracers?.();
  const lines = { temperature: [level, 1], density: [0, -B], pressure: [(B * level) / gamma, 0] };
  const valueOf = (component: Component, cell: number): number =>
    component === 'vx' || component === 'vy'
      ? velocity[component][cell]
      : lines[component][0] + lines[component][1] * excess[cell];
  return {
    carried: carried && (() => carried),
    tracers: tracers && (() => tracers),
    read(component) {
      if (component === 'vx' || component === 'vy') return velocity[component];
      const [offset, slope] = lines[component];
      const values = new Float64Array(excess.length);
      for (let i = 0; i < values.length; i++) values[i] = offset + slope * excess[i];
      return values;
    },
    sample(cells, into) {
      COMPONENTS.forEach((component, k) => {
        for (let i = 0; i < cells.length; i++) into[k * cells.length + i] = valueOf(component, cells[i]);
      });
    },
  };
}

/** Whole frames in single precision, for the methods without sound, which cost more to solve again than to keep. The oldest make room. */
export class Film {
  private readonly frames = new Map<number, Instant>();
  private readonly frameBytes: number;

  constructor(
    private readonly mostBytes: number,
    private readonly chamber: Chamber,
  ) {
    this.frameBytes = filmFrameBytes(chamber);
  }

  get bytes(): number {
    return this.frames.size * this.frameBytes;
  }

  at(time: number): Instant | undefined {
    return this.frames.get(time);
  }

  /** Gives the frame as it is kept, so that it reads the same now and later; `source` if no frame fits. */
  keep(time: number, source: Instant): Instant {
    if (this.frameBytes > this.mostBytes) return source;
    if (this.bytes + this.frameBytes > this.mostBytes) this.frames.delete(this.frames.keys().next().value!);
    const frame = frameOf(this.chamber, source);
    this.frames.set(time, frame);
    return frame;
  }
}
